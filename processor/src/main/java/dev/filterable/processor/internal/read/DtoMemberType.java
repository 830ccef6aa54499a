package dev.filterable.processor.internal.read;

import com.palantir.javapoet.ClassName;
import dev.filterable.Filterable;
import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.model.Conversion;
import dev.filterable.processor.internal.model.NestedDto;
import dev.filterable.processor.internal.model.Value;
import dev.filterable.processor.internal.property.PersistentAttributes;
import dev.filterable.processor.internal.property.Property;
import dev.filterable.processor.internal.property.PropertyFinder;
import dev.filterable.processor.internal.report.Findings;
import dev.filterable.processor.internal.report.Mistake;
import dev.filterable.processor.internal.report.Site;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Compares the type of a DTO's property with that of its attribute, and reads the nested DTO that it may hold. */
final class DtoMemberType {
    private final EntityContext context;
    private final ValueReader values;
    private final Types types;
    private final Property property;
    private final String label;
    private final String path;
    private final AttributePaths.Found attribute;
    private @Nullable NestedDto nested;
    private @Nullable Conversion conversion;

    DtoMemberType(
            EntityContext context,
            ValueReader values,
            Property property,
            String label,
            String path,
            AttributePaths.Found attribute) {
        this.context = context;
        this.values = values;
        this.types = context.compilation().types();
        this.property = property;
        this.label = label;
        this.path = path;
        this.attribute = attribute;
    }

    /** Returns the nested DTO that {@link #fits} found, if it found one. */
    @Nullable
    NestedDto nested() {
        return nested;
    }

    /** Returns the conversion that {@link #fits} found, if it found one. */
    @Nullable
    Conversion conversion() {
        return conversion;
    }

    /** Tells whether the property can hold the attribute's values, and reports it if not. */
    boolean fits(boolean nullable) {
        TypeMirror own = ShapeReader.withoutOptional(property.type());
        TypeMirror ownItem = Mirrors.itemOf(types, own);
        TypeMirror storedItem =
                attribute.crossesCollection() ? attribute.type() : Mirrors.itemOf(types, attribute.type());
        if ((ownItem == null) != (storedItem == null)) {
            return wrongType();
        } else if (ownItem != null && storedItem != null) {
            return fits(ownItem, storedItem, true);
        } else if (!fits(own, attribute.type(), false)) {
            return false;
        }
        if (own.getKind().isPrimitive() && nullable) {
            return refuse(Mistake.PRIMITIVE_FOR_NULLABLE, label, path, Mirrors.display(Mirrors.boxed(types, own)));
        }
        return true;
    }

    private boolean fits(TypeMirror own, TypeMirror stored, boolean many) {
        TypeElement ownClass = Mirrors.applicationClass(own);
        if (Mirrors.isSameBoxed(types, own, stored)) {
            boolean isEntity = ownClass != null && AnnotationIndex.on(ownClass).hasJpa("Entity");
            if (isEntity || attribute.last().isRelation()) {
                return refuse(Mistake.DTO_HOLDS_ENTITY, label, path);
            }
            String joined = attribute.last().isNavigable() ? joinedIn(stored, new HashSet<>()) : null;
            return joined == null || refuse(Mistake.EMBEDDABLE_WITH_RELATION, label, Mirrors.display(stored), joined);
        } else if (!many && converts(own, stored)) {
            return true;
        } else if (ownClass == null || !attribute.last().isNavigable()) {
            return wrongType();
        }
        return readNested(ownClass, (DeclaredType) stored, many);
    }

    /** Returns an attribute of an embeddable, at any depth, that is stored in another table, or null if none is. */
    private @Nullable String joinedIn(TypeMirror embeddable, Set<String> seen) {
        DeclaredType type = Mirrors.declared(embeddable);
        if (type == null || !seen.add(Mirrors.nameOf(type))) {
            return null;
        }
        for (PersistentAttributes.Attribute inner :
                new PersistentAttributes(context.reportingTo(new Findings()), type).all()) {
            if (inner.isRelation() || inner.property().annotations().hasJpa("ElementCollection")) {
                return inner.name();
            }
            String deeper = inner.isNavigable() ? joinedIn(inner.property().type(), seen) : null;
            if (deeper != null) {
                return inner.name() + "." + deeper;
            }
        }
        return null;
    }

    private boolean converts(TypeMirror own, TypeMirror stored) {
        if (!context.canName(own) || !context.canName(stored)) {
            return false;
        }
        Value from = values.read(stored, null, label);
        Value to = values.read(own, null, label);
        if (from instanceof Value.Plain plain) {
            from = new Value.Plain(
                    ValueSettings.asMapped(
                            plain.type(), attribute.last().property().annotations()),
                    plain.javaType());
        }
        Conversion candidate = from == null || to == null ? null : new Conversion(from, to);
        conversion = candidate != null && candidate.isObvious() ? candidate : null;
        return conversion != null;
    }

    private boolean readNested(TypeElement dto, DeclaredType stored, boolean many) {
        Mistake fault = EntityReader.faultOf(dto);
        if (fault != null) {
            return refuse(fault, dto.getSimpleName());
        } else if (!context.canName(dto.asType()) || !context.canName(stored)) {
            return refuse(
                    Mistake.INVISIBLE_TYPE, label, Mirrors.display(context.canName(stored) ? dto.asType() : stored));
        } else if (!formsTree(dto) && leadsBack(dto, new HashSet<>())) {
            return refuse(Mistake.DTO_CYCLE, label, dto.getSimpleName());
        }
        context.use(dto);
        if (!AnnotationIndex.on(dto).has(Filterable.class)) {
            nested = new NestedDto(ClassName.get(dto), many, EntityReader.readInline(context.inline(dto, stored)));
            // The mistakes in a DTO that requests cannot name are not printed, and must not reach generated code.
            return DtoReader.isOffered(property) || !context.findings().hasMistakes();
        }
        DeclaredType itsEntity = EntityContext.backingOf(dto);
        if (itsEntity == null || !types.isSubtype(types.erasure(stored), types.erasure(itsEntity))) {
            return refuse(Mistake.OTHER_ENTITY, label, dto.getSimpleName(), Mirrors.display(stored));
        }
        nested = new NestedDto(ClassName.get(dto), many, null);
        return ShapeReader.hasGeneratedClass(context, dto, Site.of(property.element()), label);
    }

    /**
     * Tells whether a nested DTO holds, at any depth, one of the DTOs around it. A member that requests cannot name is
     * where such a cycle is cut, so only for that member itself do the others of its kind count.
     */
    private boolean leadsBack(TypeElement dto, Set<String> seen) {
        if (context.isReading(dto)) {
            return true;
        } else if (!seen.add(dto.getQualifiedName().toString())) {
            return false;
        }
        for (Property inner : propertiesOf(dto)) {
            TypeElement held = classIn(inner);
            boolean counts = DtoReader.isOffered(inner) || !DtoReader.isOffered(property);
            if (held != null && counts && leadsBack(held, seen)) {
                return true;
            }
        }
        return false;
    }

    /** An annotated DTO may hold its parent or its children. With both, the nesting would go up and down for ever. */
    private boolean formsTree(TypeElement dto) {
        return context.outer() == null
                && context.isReading(dto)
                && DtoReader.isOffered(property)
                && propertiesOf(dto).stream()
                                .filter(DtoReader::isOffered)
                                .map(this::classIn)
                                .filter(held -> held != null && context.isReading(held))
                                .count()
                        == 1;
    }

    private List<Property> propertiesOf(TypeElement dto) {
        return new PropertyFinder(context.reportingTo(new Findings()), (DeclaredType) dto.asType()).find();
    }

    private @Nullable TypeElement classIn(Property holder) {
        TypeMirror type = ShapeReader.withoutOptional(holder.type());
        return Mirrors.applicationClass(Objects.requireNonNullElse(Mirrors.itemOf(types, type), type));
    }

    private boolean wrongType() {
        String stored = Mirrors.display(
                attribute.crossesCollection() ? Mirrors.boxed(types, attribute.type()) : attribute.type());
        String expected = attribute.crossesCollection() ? "List<" + stored + ">" : stored;
        String fix = attribute.last().isNavigable()
                ? "Give the member the type of a nested DTO, or extend the path to one value, as in '" + path + ".id'"
                : "Give the member that type";
        return refuse(Mistake.WRONG_ATTRIBUTE_TYPE, label, Mirrors.display(property.type()), path, expected, fix);
    }

    private boolean refuse(Mistake mistake, Object... arguments) {
        context.report(Site.of(property.element()), mistake, arguments);
        return false;
    }
}
