package dev.filterable.processor.internal.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Questions about types. They go by names and kinds, because compilers print and compare types differently. */
public final class Mirrors {
    private Mirrors() {}

    /** Returns the qualified name of a class type; empty for any other. */
    public static String nameOf(TypeMirror type) {
        return type instanceof DeclaredType declared && declared.asElement() instanceof TypeElement element
                ? element.getQualifiedName().toString()
                : "";
    }

    public static @Nullable DeclaredType declared(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED ? (DeclaredType) type : null;
    }

    public static TypeElement elementOf(DeclaredType type) {
        return (TypeElement) type.asElement();
    }

    /** Returns the type that declares a field or method. */
    public static TypeElement ownerOf(Element member) {
        return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
    }

    /** Returns a type as its author would write it. */
    public static String display(TypeMirror type) {
        if (type instanceof DeclaredType declared) {
            String arguments =
                    declared.getTypeArguments().stream().map(Mirrors::display).collect(Collectors.joining(", "));
            return declared.asElement().getSimpleName() + (arguments.isEmpty() ? "" : "<" + arguments + ">");
        } else if (type instanceof ArrayType array) {
            return display(array.getComponentType()) + "[]";
        } else if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
            return "? extends " + display(wildcard.getExtendsBound());
        }
        return type.getKind().isPrimitive() ? type.getKind().name().toLowerCase(Locale.ROOT) : type.toString();
    }

    /** Returns {@code X} for {@code ? extends X}, and any other type as it is. */
    public static TypeMirror upperBound(TypeMirror type) {
        return type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null
                ? wildcard.getExtendsBound()
                : type;
    }

    /** Returns the part of a type that does not exist, or not yet. */
    static @Nullable TypeMirror unresolvedIn(TypeMirror type) {
        TypeMirror bound = upperBound(type);
        if (bound.getKind() == TypeKind.ERROR) {
            return bound;
        }
        if (bound instanceof DeclaredType declared) {
            for (TypeMirror argument : declared.getTypeArguments()) {
                TypeMirror unresolved = unresolvedIn(argument);
                if (unresolved != null) {
                    return unresolved;
                }
            }
        }
        return null;
    }

    /** Returns the superclass and interfaces as they are written, with those that do not exist. */
    static List<TypeMirror> declaredSupertypes(TypeElement type) {
        List<TypeMirror> supertypes = new ArrayList<>();
        if (type.getSuperclass().getKind() != TypeKind.NONE) {
            supertypes.add(type.getSuperclass());
        }
        supertypes.addAll(type.getInterfaces());
        return supertypes;
    }

    /** Returns the arguments that a type gives to a generic supertype; none if it has no such one, or is raw. */
    public static List<? extends TypeMirror> argumentsAs(Types types, TypeMirror type, Class<?> supertype) {
        if (type.getKind() != TypeKind.DECLARED) {
            return List.of();
        }
        if (nameOf(type).equals(supertype.getName())) {
            return ((DeclaredType) type).getTypeArguments();
        }
        for (TypeMirror above : types.directSupertypes(type)) {
            List<? extends TypeMirror> arguments = argumentsAs(types, above, supertype);
            if (!arguments.isEmpty()) {
                return arguments;
            }
        }
        return List.of();
    }

    /** Returns the type of a collection's items, or null if the type is no collection. */
    public static @Nullable TypeMirror itemOf(Types types, TypeMirror type) {
        List<? extends TypeMirror> arguments = argumentsAs(types, type, Iterable.class);
        return arguments.isEmpty() ? null : upperBound(arguments.get(0));
    }

    /** Returns the class, record or interface that a type names, unless it is an enum or belongs to the JDK. */
    public static @Nullable TypeElement applicationClass(TypeMirror type) {
        DeclaredType declared = declared(type);
        return declared == null
                        || nameOf(type).startsWith("java.")
                        || declared.asElement().getKind() == ElementKind.ENUM
                ? null
                : elementOf(declared);
    }

    /** Tells whether two types are the same, but for boxing. */
    public static boolean isSameBoxed(Types types, TypeMirror one, TypeMirror other) {
        TypeMirror first = boxed(types, one);
        TypeMirror second = boxed(types, other);
        // A type with a wildcard is not the same as itself in every compiler.
        return types.isSameType(first, second) || (types.isSubtype(first, second) && types.isSubtype(second, first));
    }

    public static TypeMirror boxed(Types types, TypeMirror type) {
        return type.getKind().isPrimitive()
                ? types.boxedClass((PrimitiveType) type).asType()
                : type;
    }

    public static boolean throwsChecked(ExecutableElement method) {
        return method.getThrownTypes().stream().anyMatch(Mirrors::isChecked);
    }

    private static boolean isChecked(TypeMirror thrown) {
        DeclaredType type = declared(thrown);
        String name = nameOf(thrown);
        if (name.equals(RuntimeException.class.getName()) || name.equals(Error.class.getName())) {
            return false;
        }
        return type == null || isChecked(elementOf(type).getSuperclass());
    }
}
