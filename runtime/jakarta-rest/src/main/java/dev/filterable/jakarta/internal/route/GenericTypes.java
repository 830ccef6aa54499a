package dev.filterable.jakarta.internal.route;

import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The supertypes of a resource class, and what it binds their type variables to. */
final class GenericTypes {
    private final Set<Class<?>> hierarchy = new LinkedHashSet<>();
    private final Map<TypeVariable<?>, Type> bindings = new HashMap<>();

    GenericTypes(Class<?> resourceClass) {
        visit(resourceClass);
    }

    private void visit(Type type) {
        Class<?> raw = classOf(type);
        if (type instanceof ParameterizedType parameterized) {
            for (int i = 0; i < raw.getTypeParameters().length; i++) {
                bindings.put(raw.getTypeParameters()[i], parameterized.getActualTypeArguments()[i]);
            }
        }
        hierarchy.add(raw);
        if (raw.getGenericSuperclass() != null) {
            visit(raw.getGenericSuperclass());
        }
        for (Type implemented : raw.getGenericInterfaces()) {
            visit(implemented);
        }
    }

    /** Returns the class, then its superclasses, then their interfaces: the order in which annotations are inherited. */
    List<Class<?>> hierarchy() {
        return new ArrayList<>(hierarchy);
    }

    /** Returns the class that a type stands for in the resource, which is {@code Object} for an unbound variable. */
    Class<?> classOf(Type type) {
        Type bound = resolve(type);
        if (bound instanceof ParameterizedType parameterized) {
            return (Class<?>) parameterized.getRawType();
        } else if (bound instanceof GenericArrayType array) {
            return Array.newInstance(classOf(array.getGenericComponentType()), 0)
                    .getClass();
        }
        return bound instanceof Class<?> plain ? plain : Object.class;
    }

    /** Returns a type's arguments, or the component of an array. */
    List<Type> argumentsOf(Type type) {
        Type bound = resolve(type);
        if (bound instanceof ParameterizedType parameterized) {
            return List.of(parameterized.getActualTypeArguments());
        }
        Class<?> component = classOf(bound).getComponentType();
        return component == null ? List.of() : List.of(component);
    }

    private Type resolve(Type type) {
        if (type instanceof WildcardType wildcard) {
            return resolve(wildcard.getUpperBounds()[0]);
        }
        Type bound = type instanceof TypeVariable<?> variable ? bindings.get(variable) : null;
        return bound == null || bound.equals(type) ? type : resolve(bound);
    }
}
