package dev.filterable.processor.internal.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.field.IpField;
import dev.filterable.field.JsonField;
import dev.filterable.field.Offers;
import dev.filterable.field.OrderedField;
import dev.filterable.field.TextField;
import dev.filterable.field.ValueField;
import dev.filterable.processor.internal.model.Value;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Chooses the class of a field's constant, so that it has a typed method for each lookup on offer and no other. */
final class FieldClasses {
    private record Base(ClassName type, Set<Lookup> lookups) {}

    private static final Set<Lookup> ON_VALUE = EnumSet.of(Lookup.EXACT, Lookup.IN, Lookup.ISNULL);
    private static final Set<Lookup> ON_ORDERED = plus(ON_VALUE, Lookup.GT, Lookup.GTE, Lookup.LT, Lookup.LTE);
    private static final Set<Lookup> ON_IP = plus(ON_VALUE, Lookup.FAMILY, Lookup.NET_CONTAINED, Lookup.NET_CONTAINS);
    private static final Set<Lookup> ON_PLAIN_TEXT = plus(
            ON_ORDERED,
            Lookup.IEXACT,
            Lookup.CONTAINS,
            Lookup.ICONTAINS,
            Lookup.STARTSWITH,
            Lookup.ISTARTSWITH,
            Lookup.ENDSWITH,
            Lookup.IENDSWITH);
    private static final Set<Lookup> ON_TEXT = plus(ON_PLAIN_TEXT, Lookup.REGEX, Lookup.IREGEX);

    /** The runtime's own classes, the richest first. */
    private static final List<Base> BASES = List.of(
            new Base(ClassName.get(TextField.class), ON_PLAIN_TEXT),
            new Base(ClassName.get(OrderedField.class), ON_ORDERED),
            new Base(ClassName.get(IpField.class), ON_IP),
            new Base(ClassName.get(ValueField.class), ON_VALUE),
            new Base(ClassName.get(Field.class), Set.of()));

    private final ClassName filters;
    private final Map<String, TypeSpec> generated = new LinkedHashMap<>();

    FieldClasses(ClassName filters) {
        this.filters = filters;
    }

    /** Returns the nested classes that the types so far rely on. */
    Collection<TypeSpec> generated() {
        return generated.values();
    }

    ParameterizedTypeName typeOf(TypeName row, Value value, Set<Lookup> offered) {
        if (value.kind() == Kind.JSON && offered.contains(Lookup.EXACT) && offered.contains(Lookup.ISNULL)) {
            return ParameterizedTypeName.get(ClassName.get(JsonField.class), row);
        }
        Set<Lookup> typed = EnumSet.noneOf(Lookup.class);
        boolean inDeclaredOrder = value instanceof Value.Adjusted adjusted && adjusted.declaredOrder();
        typed.addAll(inDeclaredOrder ? ON_ORDERED : typedLookups(value.kind()));
        typed.retainAll(value.possibleLookups());
        typed.retainAll(offered);
        return ParameterizedTypeName.get(classWith(typed), row, value.javaType());
    }

    private static Set<Lookup> typedLookups(Kind kind) {
        return switch (kind) {
            case TEXT -> ON_TEXT;
            case INTEGER, DECIMAL, DATE, INSTANT, UUID -> ON_ORDERED;
            case ENUM, BOOLEAN -> ON_VALUE;
            case ADDRESS, NETWORK -> ON_IP;
            case JSON -> Set.of();
        };
    }

    private ClassName classWith(Set<Lookup> lookups) {
        Base base = BASES.stream()
                .filter(each -> lookups.containsAll(each.lookups()))
                .findFirst()
                .orElseThrow();
        List<String> extras = lookups.stream()
                .filter(lookup -> !base.lookups().contains(lookup))
                .map(FieldClasses::interfaceOf)
                .toList();
        if (extras.isEmpty()) {
            return base.type();
        }
        String name = String.join("", extras) + base.type().simpleName();
        generated.computeIfAbsent(name, key -> subclass(name, base.type(), extras, lookups));
        return filters.nestedClass(name);
    }

    private static TypeSpec subclass(String name, ClassName base, List<String> extras, Set<Lookup> lookups) {
        TypeVariableName row = TypeVariableName.get("T");
        TypeVariableName value = TypeVariableName.get("V");
        String offers = lookups.stream().map(Lookup::name).collect(Collectors.joining(", "));
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc("A field with the typed methods of $L.\n\n", offers)
                .addJavadoc("@param <T> the type of the rows\n@param <V> the Java type of the value\n")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addTypeVariables(List.of(row, value))
                .superclass(ParameterizedTypeName.get(base, row, value));
        for (String extra : extras) {
            type.addSuperinterface(
                    ParameterizedTypeName.get(ClassName.get(Offers.class).nestedClass(extra), row, value));
        }
        return type.addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(ParameterizedTypeName.get(ClassName.get(Field.Spec.class), row, value), "spec")
                        .addStatement("super(spec)")
                        .build())
                .build();
    }

    private static String interfaceOf(Lookup lookup) {
        Class<?> offer =
                switch (lookup) {
                    case EXACT -> Offers.Exact.class;
                    case IEXACT -> Offers.IExact.class;
                    case IN -> Offers.In.class;
                    case ISNULL -> Offers.IsNull.class;
                    case CONTAINS -> Offers.Contains.class;
                    case ICONTAINS -> Offers.IContains.class;
                    case STARTSWITH -> Offers.StartsWith.class;
                    case ISTARTSWITH -> Offers.IStartsWith.class;
                    case ENDSWITH -> Offers.EndsWith.class;
                    case IENDSWITH -> Offers.IEndsWith.class;
                    case REGEX -> Offers.Regex.class;
                    case IREGEX -> Offers.IRegex.class;
                    case GT -> Offers.Gt.class;
                    case GTE -> Offers.Gte.class;
                    case LT -> Offers.Lt.class;
                    case LTE -> Offers.Lte.class;
                    case FAMILY -> Offers.Family.class;
                    case NET_CONTAINED -> Offers.NetContained.class;
                    case NET_CONTAINS -> Offers.NetContains.class;
                };
        return offer.getSimpleName();
    }

    private static Set<Lookup> plus(Set<Lookup> lookups, Lookup... more) {
        Set<Lookup> all = EnumSet.copyOf(lookups);
        Collections.addAll(all, more);
        return all;
    }
}
