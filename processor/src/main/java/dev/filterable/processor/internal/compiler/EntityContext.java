package dev.filterable.processor.internal.compiler;

import dev.filterable.processor.internal.report.Findings;
import dev.filterable.processor.internal.report.Mistake;
import dev.filterable.processor.internal.report.Note;
import dev.filterable.processor.internal.report.Site;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** One pass over one filterable type: what all the readers of its parts share. */
public record EntityContext(
        Compilation compilation, TypeElement entity, Findings findings, Set<String> suppressedWarnings) {
    public EntityContext(Compilation compilation, TypeElement entity, Findings findings) {
        this(compilation, entity, findings, new TreeSet<>());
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
        return compilation.isVisible(member, entity);
    }

    /** Tells whether the generated class may name a type and its arguments. */
    public boolean canName(TypeMirror type) {
        return !(Mirrors.upperBound(type) instanceof DeclaredType declared)
                || (compilation.canName(declared.asElement(), entity)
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
