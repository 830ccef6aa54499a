package dev.filterable.processor.internal.compiler;

import dev.filterable.Filterable;
import dev.filterable.processor.internal.report.Findings;
import dev.filterable.processor.internal.report.Mistake;
import dev.filterable.processor.internal.report.Note;
import dev.filterable.processor.internal.report.Site;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * One pass over one filterable type: what all the readers of its parts share.
 *
 * @param backing the entity or embeddable whose attributes the type shows, if it is a DTO
 * @param outer the pass over the type in whose generated class this one's schema goes, if it has no class of its own
 */
public record EntityContext(
        Compilation compilation,
        TypeElement entity,
        @Nullable DeclaredType backing,
        @Nullable EntityContext outer,
        Findings findings,
        Set<String> suppressedWarnings) {

    public EntityContext(Compilation compilation, TypeElement entity, Findings findings) {
        this(compilation, entity, backingOf(entity), null, findings, new TreeSet<>());
    }

    /** Returns what a type's {@code @Filterable(entity)} names, if that is a class. */
    public static @Nullable DeclaredType backingOf(TypeElement type) {
        AnnotationUse filterable = AnnotationIndex.on(type).get(Filterable.class);
        AnnotationValue named = filterable == null ? null : filterable.value("entity");
        return named != null && named.getValue() instanceof TypeMirror mirror ? Mirrors.declared(mirror) : null;
    }

    /** Returns the pass over a related type that has no generated class of its own. */
    public EntityContext inline(TypeElement type, @Nullable DeclaredType itsBacking) {
        compilation.addInline(type);
        return new EntityContext(compilation, type, itsBacking, this, findings, suppressedWarnings);
    }

    /** Returns this pass with its mistakes and notes going elsewhere. */
    public EntityContext reportingTo(Findings other) {
        return new EntityContext(compilation, entity, backing, outer, other, suppressedWarnings);
    }

    /** Returns a trial pass, which reports nothing, as if all members had opted in. */
    public EntityContext asIfOptedIn() {
        return new EntityContext(compilation.asIfOptedIn(), entity, backing, outer, new Findings(), new TreeSet<>());
    }

    /** Tells whether the type is an embeddable that is read as the element of a collection. */
    public boolean isElement() {
        return outer != null && backing == null;
    }

    /** Tells whether the type is a DTO, or lies in one. */
    public boolean isInDto() {
        return backing != null || (outer != null && outer.isInDto());
    }

    /** Returns the annotated type, in whose package the generated code lies. */
    public TypeElement home() {
        return outer == null ? entity : outer.home();
    }

    /** Tells whether a type is being read by this pass or by one around it. */
    public boolean isReading(TypeElement type) {
        return entity.getQualifiedName().contentEquals(type.getQualifiedName())
                || (outer != null && outer.isReading(type));
    }

    /** Tells whether all the members that need an opt-in have one. */
    public boolean takesExtendedTypes() {
        if (backing != null || compilation.takesExtendedTypes()) {
            return true;
        }
        AnnotationUse filterable = AnnotationIndex.on(entity).get(Filterable.class);
        return outer != null ? outer.takesExtendedTypes() : filterable != null && filterable.isTrue("extendedTypes");
    }

    /** Returns what messages call the type. */
    public String name() {
        return entity.getSimpleName().toString();
    }

    public void report(Site site, Mistake mistake, Object... arguments) {
        findings.add(site, mistake, arguments);
    }

    public void note(Site site, Note note, Object... arguments) {
        findings.add(site, note, arguments);
    }

    /** Tells whether a type exists, and reports it if not. */
    public boolean isResolved(TypeMirror type, Element user, String label) {
        TypeMirror unresolved = Mirrors.unresolvedIn(type);
        if (unresolved != null) {
            report(Site.of(user), Mistake.UNRESOLVED, label, "the type " + Mirrors.display(unresolved));
        }
        return unresolved == null;
    }

    /** Tells whether all that an annotation names exists, and reports it if not. */
    public boolean isResolved(AnnotationUse annotation, String label) {
        boolean unresolved = annotation.isUnresolved();
        if (unresolved) {
            report(annotation.site(), Mistake.UNRESOLVED, label, "a name in @" + annotation.simpleName());
        }
        return !unresolved;
    }

    public boolean isVisible(Element member) {
        return compilation.isVisible(member, home());
    }

    /** Tells whether the generated class may name a type and its arguments. */
    public boolean canName(TypeMirror type) {
        return !(Mirrors.upperBound(type) instanceof DeclaredType declared)
                || (compilation.canName(declared.asElement(), home())
                        && declared.getTypeArguments().stream().allMatch(this::canName));
    }

    /** Notes that the generated class uses an element, so that a deprecation warns its author nowhere but at home. */
    public void use(Element element) {
        Element level = element;
        do {
            if (compilation.elements().isDeprecated(level)) {
                AnnotationUse deprecated = AnnotationIndex.on(level).get(Deprecated.class);
                suppressedWarnings.add(
                        deprecated != null && deprecated.isTrue("forRemoval") ? "removal" : "deprecation");
            }
            level = level.getEnclosingElement();
        } while (element instanceof TypeElement && level instanceof TypeElement);
    }
}
