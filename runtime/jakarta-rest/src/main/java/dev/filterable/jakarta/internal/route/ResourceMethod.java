package dev.filterable.jakarta.internal.route;

import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A method of a resource class, with the annotations that it inherits from superclasses and interfaces. */
public final class ResourceMethod {
    private final Class<?> resourceClass;
    private final GenericTypes types;

    /** The implementation first, then the methods that it overrides. */
    private final List<Method> declarations;

    public ResourceMethod(Class<?> resourceClass, Method method) {
        this.resourceClass = resourceClass;
        this.types = new GenericTypes(resourceClass);
        List<Method> found = types.hierarchy().stream()
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(candidate -> !candidate.isBridge() && hasSameSignature(candidate, method))
                .toList();
        this.declarations = found.isEmpty() ? List.of(method) : found;
    }

    private boolean hasSameSignature(Method one, Method other) {
        return one.getName().equals(other.getName()) && parameterClasses(one).equals(parameterClasses(other));
    }

    private List<?> parameterClasses(Method method) {
        return Arrays.stream(method.getGenericParameterTypes())
                .map(types::classOf)
                .toList();
    }

    public Class<?> resourceClass() {
        return resourceClass;
    }

    public Method implementation() {
        return declarations.get(0);
    }

    GenericTypes types() {
        return types;
    }

    /** Returns GET, POST and so on, or null if no annotation names one. */
    @Nullable
    String httpMethod() {
        return annotations()
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(HttpMethod::value)
                .findFirst()
                .orElse(null);
    }

    /** Returns the path below the application's root, or null for a sub-resource, whose path its locator decides. */
    @Nullable
    PathTemplate path() {
        String ofMethod = annotation(Path.class).map(Path::value).orElse("");
        return classAnnotation(Path.class)
                .map(ofClass -> PathTemplate.join(ofClass.value(), ofMethod))
                .orElse(null);
    }

    /** Returns the annotations of all declarations, the nearest first. */
    public Stream<Annotation> annotations() {
        return declarations.stream().flatMap(method -> Arrays.stream(method.getAnnotations()));
    }

    public <A extends Annotation> Optional<A> annotation(Class<A> type) {
        return first(declarations.stream(), type);
    }

    <A extends Annotation> Optional<A> classAnnotation(Class<A> type) {
        return first(types.hierarchy().stream(), type);
    }

    <A extends Annotation> Optional<A> parameterAnnotation(int index, Class<A> type) {
        return first(declarations.stream().map(method -> method.getParameters()[index]), type);
    }

    List<Method> declarations() {
        return declarations;
    }

    private static <A extends Annotation> Optional<A> first(Stream<? extends AnnotatedElement> places, Class<A> type) {
        return places.map(place -> place.getAnnotation(type))
                .filter(Objects::nonNull)
                .findFirst();
    }

    @Override
    public String toString() {
        return resourceClass.getName() + "#" + implementation().getName();
    }
}
