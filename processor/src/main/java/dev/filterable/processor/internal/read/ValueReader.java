package dev.filterable.processor.internal.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.filterable.Kind;
import dev.filterable.ValueConverter;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.enums.EnumReader;
import dev.filterable.processor.internal.model.BuiltIn;
import dev.filterable.processor.internal.model.Value;
import dev.filterable.processor.internal.property.PropertyPath;
import dev.filterable.processor.internal.report.Mistake;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Tells which value type a Java type has, with the converters that the filterable type declares. */
final class ValueReader {
    private static final String IP_ADDRESS = "inet.ipaddr.IPAddress";
    private static final TypeName JSON_MAP = ParameterizedTypeName.get(
            ClassName.get(Map.class), ClassName.get(String.class), WildcardTypeName.subtypeOf(Object.class));
    private static final Set<Kind> JSON_SCALARS = Set.of(Kind.TEXT, Kind.INTEGER, Kind.DECIMAL, Kind.BOOLEAN);
    private static final Set<String> JSON_CLASSES =
            Set.of("java.lang.Object", "java.lang.Number", "java.io.Serializable", "java.util.List", "java.util.Map");

    private record Converter(TypeElement type, TypeMirror own, TypeMirror builtIn) {}

    private final EntityContext context;
    private final Types types;
    private final List<Converter> converters = new ArrayList<>();

    ValueReader(EntityContext context, AnnotationUse filterable) {
        this.context = context;
        this.types = context.compilation().types();
        for (AnnotationValue item : filterable.list("converters")) {
            if (item.getValue() instanceof DeclaredType type
                    && context.isResolved(type, context.entity(), context.name())) {
                String fault = addConverter(Mirrors.elementOf(type));
                if (fault != null) {
                    context.report(filterable.site(item), Mistake.BAD_CONVERTER, Mirrors.display(type), fault);
                }
            }
        }
    }

    /** Returns what is wrong with the converter, or null once it is added. */
    private @Nullable String addConverter(TypeElement type) {
        List<? extends TypeMirror> sides = Mirrors.argumentsAs(types, type.asType(), ValueConverter.class);
        if (sides.size() != 2 || !type.getTypeParameters().isEmpty()) {
            return "it does not fix both type arguments of ValueConverter. Name a subclass that does";
        }
        if (!sides.stream().allMatch(side -> context.isResolved(side, type, Mirrors.display(type.asType())))) {
            return null;
        }
        if (!canCreate(type)) {
            return "generated code cannot create it. Make it a visible, static, concrete class whose constructor"
                    + " takes nothing and throws no checked exception";
        }
        Value builtIn = builtIn(sides.get(1), null, Mirrors.display(type.asType()));
        if (builtIn == null || builtIn.kind() == Kind.JSON) {
            return "requests cannot spell a " + Mirrors.display(sides.get(1))
                    + ". Convert to a built-in type, such as String, Long or BigDecimal";
        }
        if (converts(sides.get(0))) {
            return "another one converts " + Mirrors.display(sides.get(0)) + " already. Remove one";
        }
        converters.add(new Converter(type, sides.get(0), sides.get(1)));
        return null;
    }

    private boolean canCreate(TypeElement type) {
        Set<Modifier> modifiers = type.getModifiers();
        return context.canName(type.asType())
                && !modifiers.contains(Modifier.ABSTRACT)
                && (!type.getNestingKind().isNested() || modifiers.contains(Modifier.STATIC))
                && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                        .anyMatch(constructor -> constructor.getParameters().isEmpty()
                                && context.isVisible(constructor)
                                && !Mirrors.throwsChecked(constructor));
    }

    boolean converts(TypeMirror type) {
        return converterOf(type) != null;
    }

    private @Nullable Converter converterOf(TypeMirror type) {
        for (Converter converter : converters) {
            if (types.isSameType(converter.own(), type)) {
                return converter;
            }
        }
        return null;
    }

    /** Returns the type of a member's values or items, or null if it has none or has not opted in to the one it has. */
    @Nullable
    Value read(TypeMirror type, PropertyPath candidate) {
        Value value = read(type, ipOf(candidate), candidate.label());
        if (value instanceof Value.Plain plain && plain.type().isExtended()) {
            value = candidate.takesExtendedTypes(context)
                    ? new Value.Plain(ValueSettings.asMapped(plain.type(), candidate.mapping()), plain.javaType())
                    : null;
        }
        return value == null ? null : ValueSettings.adjusted(context, value, candidate);
    }

    private static @Nullable BuiltIn ipOf(PropertyPath candidate) {
        if (candidate.isSet("address", true)) {
            return BuiltIn.ADDRESS;
        }
        return candidate.isSet("network", true) ? BuiltIn.NETWORK : null;
    }

    /**
     * Returns the value type, or null if the Java type has none. An extended type counts too.
     *
     * @param ip {@code ADDRESS} or {@code NETWORK} if the member is marked as one; it counts where the type can be one
     * @param label what messages call the member
     */
    @Nullable
    Value read(TypeMirror type, @Nullable BuiltIn ip, String label) {
        TypeMirror boxed = type.getKind().isPrimitive()
                ? types.boxedClass((PrimitiveType) type).asType()
                : type;
        Converter converter = converterOf(boxed);
        if (converter == null) {
            return builtIn(boxed, ip, label);
        }
        context.use(converter.type());
        if (boxed instanceof DeclaredType declared) {
            context.use(declared.asElement());
        }
        Value builtIn = builtIn(converter.builtIn(), ip, label);
        return builtIn == null
                ? null
                : new Value.Converted(TypeName.get(converter.own()), ClassName.get(converter.type()), builtIn);
    }

    private @Nullable Value builtIn(TypeMirror mirror, @Nullable BuiltIn ip, String label) {
        DeclaredType type = Mirrors.declared(mirror);
        if (type == null) {
            return null;
        }
        TypeElement element = Mirrors.elementOf(type);
        if (element.getKind() == ElementKind.ENUM) {
            return EnumReader.read(context, element, label);
        }
        String name = Mirrors.nameOf(type);
        BuiltIn builtIn = BuiltIn.of(name);
        if (name.equals(IP_ADDRESS)) {
            return new Value.Ip(ip == null ? BuiltIn.ADDRESS : ip, "ipAddress", ClassName.get(element));
        } else if (ip != null && builtIn == BuiltIn.STRING) {
            return new Value.Ip(ip, "ipText", ClassName.get(element));
        } else if (ip != null && builtIn == BuiltIn.NETWORK) {
            return new Value.Plain(ip, ClassName.get(element));
        } else if (builtIn != null && builtIn != BuiltIn.JSON) {
            return new Value.Plain(builtIn, ClassName.get(element));
        }
        return isJsonMap(type) ? new Value.Plain(BuiltIn.JSON, JSON_MAP) : null;
    }

    /** A map of anything that a JSON library would not read, such as entities, is no map of custom fields. */
    private boolean isJsonMap(DeclaredType type) {
        List<? extends TypeMirror> sides = Mirrors.argumentsAs(types, type, Map.class);
        if (sides.size() != 2 || !Mirrors.nameOf(sides.get(0)).equals(String.class.getName())) {
            return false;
        }
        TypeMirror held = Mirrors.upperBound(sides.get(1));
        BuiltIn scalar = BuiltIn.of(Mirrors.nameOf(held));
        return held.getKind() == TypeKind.WILDCARD
                || JSON_CLASSES.contains(Mirrors.nameOf(held))
                || (scalar != null
                        && !scalar.isExtended()
                        && JSON_SCALARS.contains(scalar.valueType().kind()));
    }
}
