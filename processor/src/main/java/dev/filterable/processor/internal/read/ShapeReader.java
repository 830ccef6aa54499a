package dev.filterable.processor.internal.read;

import com.palantir.javapoet.ClassName;
import dev.filterable.Filterable;
import dev.filterable.Kind;
import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.Compilation;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.model.Accessor;
import dev.filterable.processor.internal.model.Accessor.Form;
import dev.filterable.processor.internal.model.Accessor.Step;
import dev.filterable.processor.internal.model.Conversion;
import dev.filterable.processor.internal.model.Entity;
import dev.filterable.processor.internal.model.Narrowing;
import dev.filterable.processor.internal.model.NestedDto;
import dev.filterable.processor.internal.model.Shape;
import dev.filterable.processor.internal.model.Value;
import dev.filterable.processor.internal.property.FieldAccess;
import dev.filterable.processor.internal.property.Property;
import dev.filterable.processor.internal.property.PropertyPath;
import dev.filterable.processor.internal.report.Mistake;
import dev.filterable.processor.internal.report.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Tells from a property's type whether it is a value, a relation, a collection of values, or none of these. */
final class ShapeReader {
    private record OptionalNumber(TypeKind kind, String getter) {}

    private static final Map<String, OptionalNumber> OPTIONAL_NUMBERS = Map.of(
            "java.util.OptionalInt", new OptionalNumber(TypeKind.INT, "getAsInt"),
            "java.util.OptionalLong", new OptionalNumber(TypeKind.LONG, "getAsLong"),
            "java.util.OptionalDouble", new OptionalNumber(TypeKind.DOUBLE, "getAsDouble"));

    /** An array of these is binary data or text, and no collection. */
    private static final Set<String> ITEMS_OF_ONE_VALUE = Set.of("java.lang.Byte", "java.lang.Character");

    private final EntityContext context;
    private final ValueReader values;
    private final boolean persistent;

    ShapeReader(EntityContext context, ValueReader values) {
        this.context = context;
        this.values = values;
        this.persistent = AnnotationIndex.on(context.entity()).hasJpa("Entity", "MappedSuperclass");
    }

    static boolean isOptional(TypeMirror type) {
        String name = Mirrors.nameOf(type);
        return name.equals(Optional.class.getName()) || OPTIONAL_NUMBERS.containsKey(name);
    }

    static TypeMirror withoutOptional(TypeMirror type) {
        return type instanceof DeclaredType declared
                        && declared.getTypeArguments().size() == 1
                        && isOptional(type)
                ? Mirrors.upperBound(declared.getTypeArguments().get(0))
                : type;
    }

    /** Returns null for a type that cannot be filtered, which is a mistake only if the author asked for the member. */
    @Nullable
    Shape read(PropertyPath candidate) {
        Property property = candidate.property();
        if (!context.isResolved(property.type(), property.element(), candidate.label())) {
            return null;
        }
        boolean visible = context.canName(property.type());
        Shape shape = visible ? shapeOf(candidate) : null;
        if (shape != null) {
            candidate.path().forEach(step -> context.use(readerOf(step)));
        } else if (property.settings() != null) {
            Mistake mistake = visible ? Mistake.UNSUPPORTED_TYPE : Mistake.INVISIBLE_TYPE;
            context.report(candidate.site(), mistake, candidate.label(), Mirrors.display(property.type()));
        }
        return shape;
    }

    private @Nullable Shape shapeOf(PropertyPath candidate) {
        Property property = candidate.property();
        OptionalNumber number = OPTIONAL_NUMBERS.get(Mirrors.nameOf(property.type()));
        TypeMirror type = number == null
                ? withoutOptional(property.type())
                : context.compilation().types().getPrimitiveType(number.kind());
        Accessor accessor = accessorOf(candidate);
        NestedDto nested = candidate.shown() == null ? null : candidate.shown().nested();
        if (nested != null) {
            TypeMirror dto =
                    nested.many() ? Mirrors.itemOf(context.compilation().types(), type) : type;
            Narrowing narrowing = new NarrowingReader(context, candidate)
                    .ofRelated(Mirrors.elementOf((DeclaredType) Objects.requireNonNull(dto)));
            return new Shape.Related(nested.type(), nested.many(), accessor, narrowing, nested.inline());
        }
        Conversion conversion =
                candidate.shown() == null ? null : candidate.shown().conversion();
        if (conversion != null) {
            Value stored = ValueSettings.adjusted(context, conversion.stored(), candidate);
            return new Shape.Single(stored, new Accessor(accessor.steps(), false), List.of(), conversion.shown());
        }
        boolean optedIn = candidate.takesExtendedTypes(context);
        Value value = values.read(type, candidate);
        if (value != null && !(value.kind() == Kind.JSON && candidate.isSet("entries", true))) {
            // JPA keeps such a map in a table of its own, and not as JSON.
            boolean table = value.kind() == Kind.JSON && property.annotations().hasJpa("ElementCollection");
            return table && !optedIn
                    ? null
                    : new Shape.Single(value, accessor, CustomFieldReader.read(context, candidate));
        }
        Shape related = rowsOf(type, false, candidate, accessor);
        if (related != null) {
            return related;
        }
        Types types = context.compilation().types();
        TypeMirror item = Mirrors.itemOf(types, type);
        if (item != null) {
            return collectionOf(item, candidate, accessor);
        } else if (optedIn && type instanceof ArrayType array) {
            return arrayOf(array.getComponentType(), candidate, accessor);
        }
        List<? extends TypeMirror> sides = Mirrors.argumentsAs(types, type, Map.class);
        return optedIn && sides.size() == 2
                ? mapOf(Mirrors.upperBound(sides.get(0)), Mirrors.upperBound(sides.get(1)), candidate, accessor)
                : null;
    }

    private @Nullable Shape collectionOf(TypeMirror item, PropertyPath candidate, Accessor accessor) {
        Shape related = rowsOf(item, true, candidate, accessor);
        if (related != null) {
            return related;
        }
        // JPA packs any other collection into one column.
        boolean optedIn = candidate.takesExtendedTypes(context);
        if (persistent && !candidate.mapping().hasJpa("ElementCollection") && !optedIn) {
            return null;
        }
        Value value = values.read(item, candidate);
        if (value == null) {
            return optedIn ? new EmbeddableElements(context).read(item, candidate, accessor) : null;
        }
        return value.javaType() instanceof ClassName ? new Shape.Values(value, accessor) : null;
    }

    private @Nullable Shape arrayOf(TypeMirror item, PropertyPath candidate, Accessor accessor) {
        if (!context.isResolved(item, candidate.property().element(), candidate.label())
                || !context.canName(item)
                || ITEMS_OF_ONE_VALUE.contains(
                        Mirrors.nameOf(Mirrors.boxed(context.compilation().types(), item)))) {
            return null;
        }
        Form form = item.getKind().isPrimitive() ? Form.PRIMITIVE_ARRAY : Form.ARRAY;
        return collectionOf(item, candidate, accessor.then(new Step(form, "")));
    }

    /** A map of related rows is a to-many relation to them, whatever its keys are. */
    private @Nullable Shape mapOf(TypeMirror key, TypeMirror value, PropertyPath candidate, Accessor accessor) {
        Shape related = rowsOf(value, true, candidate, accessor.then(new Step(Form.MAP_VALUES, "")));
        return related != null ? related : new MapEntries(context, values).read(key, value, candidate, accessor);
    }

    /** Reads a relation to a filterable type, or else to the id of another one. */
    private @Nullable Shape rowsOf(TypeMirror type, boolean many, PropertyPath candidate, Accessor accessor) {
        DeclaredType declared = Mirrors.declared(type);
        if (declared != null && AnnotationIndex.on(declared.asElement()).has(Filterable.class)) {
            return relationTo(type, many, candidate, accessor);
        }
        return candidate.takesExtendedTypes(context) && !values.converts(type)
                ? new RelationIds(context, values).read(type, many, candidate, accessor)
                : null;
    }

    private @Nullable Shape relationTo(TypeMirror type, boolean many, PropertyPath candidate, Accessor accessor) {
        DeclaredType declared = Mirrors.declared(type);
        if (declared == null
                || !AnnotationIndex.on(declared.asElement()).has(Filterable.class)
                || EntityReader.faultOf(Mirrors.elementOf(declared)) != null) {
            return null;
        }
        TypeElement element = Mirrors.elementOf(declared);
        if (!hasGeneratedClass(context, element, candidate.site(), candidate.label())) {
            return null;
        }
        context.use(element);
        return new Shape.Related(
                ClassName.get(element),
                many,
                accessor,
                new NarrowingReader(context, candidate).ofRelated(element),
                null);
    }

    /** Tells whether a filterable type has its generated class, or is about to get it, and reports it if not. */
    static boolean hasGeneratedClass(EntityContext context, TypeElement type, Site site, String label) {
        String filters = Entity.filtersOf(ClassName.get(type)).canonicalName();
        Compilation compilation = context.compilation();
        boolean exists = compilation.hasSource(type) || compilation.typeSeenFrom(context.home(), filters) != null;
        if (!exists) {
            context.report(site, Mistake.MISSING_FILTERS, label, type.getSimpleName(), filters);
        }
        return exists;
    }

    private Accessor accessorOf(PropertyPath candidate) {
        List<Step> steps = new ArrayList<>();
        for (Property property : candidate.path()) {
            steps.add(new FieldAccess(context).stepOf(property, readerOf(property), !steps.isEmpty()));
            OptionalNumber number = OPTIONAL_NUMBERS.get(Mirrors.nameOf(property.type()));
            if (number != null) {
                steps.add(new Step(Form.OPTIONAL_NUMBER, number.getter()));
            } else if (isOptional(property.type())) {
                steps.add(new Step(Form.OPTIONAL, "orElse"));
            }
        }
        return new Accessor(
                steps,
                steps.size() == 1 && candidate.property().type().getKind().isPrimitive());
    }

    private static Element readerOf(Property property) {
        return Objects.requireNonNull(property.reader(), "only readable properties are given a shape");
    }
}
