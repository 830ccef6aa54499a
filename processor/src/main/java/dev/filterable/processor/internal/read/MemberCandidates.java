package dev.filterable.processor.internal.read;

import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterIgnore;
import dev.filterable.annotation.FilterSecret;
import dev.filterable.processor.internal.check.PrivateHidingCheck;
import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Kotlin;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.model.Narrowing;
import dev.filterable.processor.internal.property.EntityAttribute;
import dev.filterable.processor.internal.property.OptInProperties;
import dev.filterable.processor.internal.property.Property;
import dev.filterable.processor.internal.property.PropertyFinder;
import dev.filterable.processor.internal.property.PropertyPath;
import dev.filterable.processor.internal.report.Mistake;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** Lists the properties of a filterable type, with those of embedded objects in place of the objects. */
final class MemberCandidates {
    /** The settings that pass from an embedded object to its members, or that name the object. */
    private static final Set<String> EMBEDDED_SETTINGS =
            Set.of("name", "description", "lookups", "sortable", "rendered", "key", "computed", "path");

    private final EntityContext context;
    private final ValueReader values;
    private final @Nullable DtoReader dto;
    private final List<PropertyPath> found = new ArrayList<>();

    private MemberCandidates(EntityContext context, ValueReader values, @Nullable DtoReader dto) {
        this.context = context;
        this.values = values;
        this.dto = dto;
    }

    static List<PropertyPath> of(EntityContext context, ValueReader values, @Nullable DtoReader dto) {
        MemberCandidates candidates = new MemberCandidates(context, values, dto);
        candidates.collect((DeclaredType) context.entity().asType(), null);
        return candidates.found;
    }

    /** Returns those that make up the key: the marked ones, or else JPA's, or else the one named {@code id}. */
    static List<PropertyPath> keyOf(List<PropertyPath> candidates) {
        List<PropertyPath> key = candidates.stream()
                .filter(candidate -> candidate.isSet("key", true))
                .toList();
        if (key.isEmpty()) {
            key = candidates.stream().filter(PropertyPath::isDeclaredId).toList();
        }
        if (key.isEmpty()) {
            key = candidates.stream()
                    .filter(MemberCandidates::isNamedId)
                    .limit(1)
                    .toList();
        }
        return key.stream().anyMatch(candidate -> candidate.isSet("key", false)) ? List.of() : key;
    }

    private static boolean isNamedId(PropertyPath candidate) {
        return candidate.outer() == null
                && (candidate.property().name().equals("id")
                        || candidate.names().wire().equals("id"));
    }

    private void collect(DeclaredType owner, @Nullable PropertyPath outer) {
        List<Property> properties = context.backing() != null && outer == null
                ? new PropertyFinder(context, owner).find()
                : new OptInProperties(context, owner, context.takesExtendedTypes()).find();
        Narrowing narrowing = outer == null ? Narrowing.NONE : new NarrowingReader(context, outer).among(properties);
        for (Property property : properties) {
            String label = (outer == null ? context.name() : outer.label()) + "." + property.name();
            boolean hidden = (outer != null && (outer.hiddenByOuter() || narrowing.hides(property.name())))
                    || (property.settings() == null && Kotlin.isWriteOnlyParameter(property.element()));
            boolean ofDto = dto != null && outer == null;
            EntityAttribute shown = dto != null && outer == null ? dto.attributeOf(property) : null;
            PropertyPath candidate = new PropertyPath(outer, property, label, hidden, shown);
            checkConflicts(candidate);
            if (!ofDto) {
                refusePath(candidate);
            } else if (shown == null && !candidate.isSecret()) {
                continue;
            }
            PrivateHidingCheck.check(context, candidate);
            DeclaredType embedded = embeddedType(candidate);
            if (embedded == null || candidate.isSecret()) {
                found.add(candidate);
            }
            if (embedded != null) {
                checkEmbeddedSettings(candidate);
                collect(embedded, candidate);
            }
        }
    }

    private @Nullable DeclaredType embeddedType(PropertyPath candidate) {
        Property property = candidate.property();
        DeclaredType type = Mirrors.declared(ShapeReader.withoutOptional(property.type()));
        boolean isNestedDto = candidate.shown() != null && candidate.shown().nested() != null;
        if (type == null || isNestedDto || Mirrors.nameOf(type).startsWith("java.") || property.reader() == null) {
            return null;
        }
        boolean embedded = candidate.mapping().hasJpa("Embedded", "EmbeddedId")
                || AnnotationIndex.on(type.asElement()).hasJpa("Embeddable");
        boolean opens = embedded && !property.isLeftOut() && !values.converts(type) && context.canName(type);
        return opens && !liesIn(candidate.outer(), type) ? type : null;
    }

    private static boolean liesIn(@Nullable PropertyPath outer, DeclaredType type) {
        return outer != null
                && (Mirrors.nameOf(ShapeReader.withoutOptional(outer.property().type()))
                                .equals(Mirrors.nameOf(type))
                        || liesIn(outer.outer(), type));
    }

    private void checkEmbeddedSettings(PropertyPath candidate) {
        AnnotationUse settings = candidate.property().settings();
        if (settings == null || !context.isResolved(settings, candidate.label())) {
            return;
        }
        for (String setting : settings.written().keySet()) {
            if (!EMBEDDED_SETTINGS.contains(setting)) {
                String use = "the members of an embedded object";
                context.report(settings.site(setting), Mistake.WRONG_SETTING, candidate.label(), setting, use);
            }
        }
    }

    private void refusePath(PropertyPath candidate) {
        AnnotationUse settings = candidate.property().settings();
        if (settings != null && settings.has("path")) {
            String use = "the members of a DTO, which has @Filterable(entity)";
            context.report(settings.site("path"), Mistake.WRONG_SETTING, candidate.label(), "path", use);
        }
    }

    private void checkConflicts(PropertyPath candidate) {
        AnnotationIndex annotations = candidate.property().annotations();
        AnnotationUse settings = candidate.property().settings();
        if (settings == null) {
            return;
        }
        for (var hiding : List.of(FilterSecret.class, FilterIgnore.class)) {
            AnnotationUse other = annotations.get(hiding);
            if (other != null && areSiblings(settings.element(), other.element())) {
                context.report(
                        settings.site(),
                        Mistake.CONFLICTING_ANNOTATIONS,
                        candidate.label(),
                        settings.simpleName(),
                        other.simpleName());
            }
        }
        for (AnnotationUse other : annotations.all()) {
            if (other.name().equals(FilterField.class.getName())
                    && areSiblings(settings.element(), other.element())
                    && !other.written().equals(settings.written())) {
                context.report(other.site(), Mistake.REPEATED_ANNOTATION, candidate.label());
            }
        }
    }

    /** A subclass may hide or redeclare what it inherits, so only annotations within one class can conflict. */
    private static boolean areSiblings(Element a, Element b) {
        return Mirrors.ownerOf(a).equals(Mirrors.ownerOf(b));
    }
}
