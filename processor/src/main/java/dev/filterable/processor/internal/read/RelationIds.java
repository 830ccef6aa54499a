package dev.filterable.processor.internal.read;

import com.palantir.javapoet.ClassName;
import dev.filterable.Kind;
import dev.filterable.Trait;
import dev.filterable.annotation.FilterIgnore;
import dev.filterable.annotation.FilterSecret;
import dev.filterable.processor.internal.check.ExposureCheck;
import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Hierarchy;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.model.Accessor;
import dev.filterable.processor.internal.model.MemberModel;
import dev.filterable.processor.internal.model.MemberNames;
import dev.filterable.processor.internal.model.Narrowing;
import dev.filterable.processor.internal.model.Shape;
import dev.filterable.processor.internal.model.Value;
import dev.filterable.processor.internal.property.FieldAccess;
import dev.filterable.processor.internal.property.OptInProperties;
import dev.filterable.processor.internal.property.Property;
import dev.filterable.processor.internal.property.PropertyPath;
import dev.filterable.processor.internal.report.Findings;
import dev.filterable.processor.internal.report.Mistake;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads a relation to a type that is not {@code @Filterable}. Its rows show their id, and nothing else. */
record RelationIds(EntityContext context, ValueReader values) {
    private static final String[] RELATIONS = {"ManyToOne", "OneToOne", "OneToMany", "ManyToMany"};

    static boolean isMappedAsRelation(PropertyPath candidate) {
        return candidate.mapping().hasJpa(RELATIONS);
    }

    @Nullable
    Shape read(TypeMirror type, boolean many, PropertyPath candidate, Accessor accessor) {
        DeclaredType target = Mirrors.declared(type);
        if (target == null || !mayBeRelation(target, candidate)) {
            return null;
        }
        TypeElement element = Mirrors.elementOf(target);
        Property id = idOf(target, candidate);
        if (id == null
                || isHidden(id, candidate)
                || new NarrowingReader(context, candidate).ofRelated(element).hides(id.name())
                || !context.isResolved(id.type(), id.element(), candidate.label())
                || !context.canName(id.type())) {
            return null;
        }
        Value value = values.read(id.type(), null, candidate.label() + "." + id.name());
        Accessor.Step step = value == null || value.kind() == Kind.JSON ? null : stepOf(id);
        if (value == null || step == null) {
            return null;
        }
        context.use(element);
        PropertyPath ownId = new PropertyPath(null, id, candidate.label(), false, null);
        MemberNames flattened = new PropertyPath(candidate, id, candidate.label(), false, null).names();
        new ExposureCheck(context).checkNames(candidate, flattened, value.kind());
        MemberModel key = new MemberModel(
                ownId.names(),
                "",
                InlineTypes.lookupsOf(context, candidate),
                value.kind() == Kind.UUID ? Set.of(Trait.KEY, Trait.UUID_KEY) : Set.of(Trait.KEY),
                new Shape.Single(
                        ValueSettings.asMapped(value, id.annotations(), ""),
                        new Accessor(List.of(step), false),
                        List.of()),
                true);
        ClassName name = ClassName.get(element);
        return new Shape.Related(
                name, many, accessor, Narrowing.NONE, InlineTypes.of(context, name, List.of(key), List.of()));
    }

    /** A class with JPA's annotations marks its relations. In any other, every object that has an id may be one. */
    private boolean mayBeRelation(DeclaredType target, PropertyPath candidate) {
        TypeElement element = Mirrors.elementOf(target);
        boolean isRow = element.getKind() != ElementKind.ENUM
                && element.getTypeParameters().isEmpty()
                && !Mirrors.nameOf(target).startsWith("java.")
                && !AnnotationIndex.on(element).hasJpa("Embeddable");
        boolean annotated = candidate.mapping().hasAnyJpa()
                || AnnotationIndex.on(Mirrors.ownerOf(candidate.property().element()))
                        .hasAnyJpa();
        return isRow && (isMappedAsRelation(candidate) || !annotated);
    }

    /** Returns the one marked id. A type that is mapped in XML has none, and goes by the usual names. */
    private @Nullable Property idOf(DeclaredType target, PropertyPath candidate) {
        Findings ofTarget = new Findings();
        OptInProperties finder = new OptInProperties(context.reportingTo(ofTarget), target, /* all= */ true);
        List<Property> properties = finder.find();
        TypeElement element = Mirrors.elementOf(target);
        if (ofTarget.awaitsLombok()) {
            context.findings().awaitLombok();
        } else if (ofTarget.isUnresolved() && context.compilation().hasSource(element)) {
            context.report(
                    candidate.site(),
                    Mistake.UNRESOLVED,
                    candidate.label(),
                    "a supertype of " + element.getSimpleName());
        }
        List<Property> marked =
                properties.stream().filter(Property::isDeclaredId).toList();
        if (!marked.isEmpty()) {
            return marked.size() == 1 ? marked.get(0) : null;
        }
        String afterType = element.getSimpleName() + "Id";
        return Stream.of(
                        properties.stream().filter(property -> property.name().equals("id")),
                        properties.stream().filter(property -> property.name().equalsIgnoreCase(afterType)),
                        Stream.ofNullable(finder.ofGetter("getId")))
                .flatMap(choices -> choices)
                .findFirst()
                .orElse(null);
    }

    /** {@code @FilterField} on the relation overrules Jackson, but not our own annotations. */
    private static boolean isHidden(Property id, PropertyPath relation) {
        return id.annotations().has(FilterIgnore.class)
                || id.annotations().has(FilterSecret.class)
                || (id.hiddenFromJson() && relation.property().settings() == null);
    }

    private Accessor.@Nullable Step stepOf(Property id) {
        Element reader = id.reader();
        if (reader != null && Hierarchy.isGetter(reader)) {
            context.use(reader);
            return Property.stepOf(reader);
        }
        FieldAccess fields = new FieldAccess(context);
        if (Hierarchy.isInstanceField(id.element()) && fields.canOpen(id.element())) {
            return fields.throughReflection(id, id.element(), id.isDeclaredId());
        }
        return reader == null ? null : Property.stepOf(reader);
    }
}
