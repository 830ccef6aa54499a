package dev.filterable.jakarta.internal.route;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.QueryParam;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jboss.resteasy.reactive.RestQuery;

/** Collects the query parameters that a resource method, its resource class and its {@code @BeanParam} objects bind. */
final class OwnParameters {
    private final Set<String> names = new LinkedHashSet<>();
    private final Set<Class<?>> visited = new HashSet<>();

    private OwnParameters() {}

    static List<String> of(ResourceMethod method) {
        OwnParameters own = new OwnParameters();
        for (Method declaration : method.declarations()) {
            own.addParameters(declaration.getParameters());
        }
        own.addMembers(method.resourceClass());
        return List.copyOf(own.names);
    }

    private void addParameters(Parameter[] parameters) {
        for (Parameter parameter : parameters) {
            add(parameter, parameter.getName(), parameter.getType());
        }
    }

    private void addMembers(Class<?> holder) {
        for (Class<?> type = holder; type != null && visited.add(type); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                add(field, field.getName(), field.getType());
            }
            for (Method setter : type.getDeclaredMethods()) {
                if (setter.getParameterCount() == 1) {
                    add(setter, setter.getName(), setter.getParameterTypes()[0]);
                }
            }
            for (Constructor<?> constructor : type.getConstructors()) {
                addParameters(constructor.getParameters());
            }
        }
    }

    private void add(AnnotatedElement element, String javaName, Class<?> type) {
        for (Annotation annotation : element.getAnnotations()) {
            if (annotation instanceof QueryParam query) {
                names.add(query.value());
            } else if (annotation instanceof BeanParam) {
                addMembers(type);
            } else if (Runtimes.QUARKUS && annotation instanceof RestQuery query) {
                names.add(query.value().isEmpty() ? javaName : query.value());
            }
        }
    }
}
