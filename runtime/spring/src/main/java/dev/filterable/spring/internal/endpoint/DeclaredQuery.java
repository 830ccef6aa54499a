package dev.filterable.spring.internal.endpoint;

import dev.filterable.ListQuery;
import dev.filterable.spring.ByKey;
import dev.filterable.spring.ListQueryOf;
import dev.filterable.spring.Speaks;
import dev.filterable.web.EndpointChoices;
import dev.filterable.web.EndpointException;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.Caching;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.scheduling.annotation.Async;
import org.springframework.web.method.HandlerMethod;

/**
 * The query that a controller method declares, with a {@link ListQuery} parameter or with {@link ListQueryOf}.
 *
 * @param keyVariable the path variable that holds the key, if the method serves a single row
 * @param parameter null if the method gets its query from a bean
 */
record DeclaredQuery(Class<?> rowType, @Nullable String keyVariable, @Nullable MethodParameter parameter) {
    /** Returns null for a method that declares none. */
    static @Nullable DeclaredQuery of(HandlerMethod handler) {
        List<MethodParameter> parameters = Arrays.stream(handler.getMethodParameters())
                .filter(parameter -> parameter.getParameterType() == ListQuery.class)
                .toList();
        ListQueryOf annotation = handler.getMethodAnnotation(ListQueryOf.class);
        if (parameters.size() > 1) {
            throw new EndpointException(
                    handler + " takes more than one ListQuery, but a request has one query string.", "Keep just one.");
        } else if (annotation != null && !parameters.isEmpty()) {
            throw new EndpointException(
                    handler + " takes a ListQuery and also has @ListQueryOf, but a request has one query string.",
                    "Remove the annotation, which is for methods that cannot have the parameter.");
        } else if (annotation != null) {
            return fromAnnotation(handler, annotation);
        }
        return parameters.isEmpty() ? null : fromParameter(handler, parameters.get(0));
    }

    private static DeclaredQuery fromParameter(HandlerMethod handler, MethodParameter query) {
        Class<?> type = ResolvableType.forMethodParameter(query).getGeneric(0).resolve(Object.class);
        if (type == Object.class) {
            throw new EndpointException(
                    handler + " takes a ListQuery of no known type.",
                    "Name a @Filterable type, as in ListQuery<Book>, or bind the type variable in the controller's"
                            + " extends clause.");
        }
        ByKey byKey = query.getParameterAnnotation(ByKey.class);
        return new DeclaredQuery(type, byKey == null ? null : byKey.value(), query);
    }

    private static DeclaredQuery fromAnnotation(HandlerMethod handler, ListQueryOf annotation) {
        Caching caching = nearest(handler, Caching.class);
        if (nearest(handler, Cacheable.class) != null || (caching != null && caching.cacheable().length > 0)) {
            throw new EndpointException(
                    handler + " has @ListQueryOf and is @Cacheable. The query is none of its arguments, so the cache"
                            + " would answer one filter with the rows of another.",
                    "Move @Cacheable to a service method that takes the ListQuery.");
        } else if (nearest(handler, Async.class) != null) {
            throw new EndpointException(
                    handler + " has @ListQueryOf and is @Async, so it would run on a thread that has no request.",
                    "Move @Async to a service method that takes the ListQuery.");
        }
        return new DeclaredQuery(annotation.value(), annotation.byKey().isEmpty() ? null : annotation.byKey(), null);
    }

    private static <A extends Annotation> @Nullable A nearest(HandlerMethod handler, Class<A> type) {
        A onMethod = handler.getMethodAnnotation(type);
        return onMethod != null ? onMethod : AnnotatedElementUtils.findMergedAnnotation(handler.getBeanType(), type);
    }

    /** Returns what {@link Speaks} says on the query's parameter, its method and its controller. */
    EndpointChoices choices(HandlerMethod handler) {
        return EndpointChoices.nearestOf(Stream.of(
                        parameter == null ? null : parameter.getParameterAnnotation(Speaks.class),
                        handler.getMethodAnnotation(Speaks.class),
                        AnnotatedElementUtils.findMergedAnnotation(handler.getBeanType(), Speaks.class))
                .filter(Objects::nonNull)
                .map(speaks -> new EndpointChoices(
                        List.of(speaks.value()),
                        List.of(speaks.named()),
                        speaks.pathVariable(),
                        List.of(speaks.naming()),
                        List.of(speaks.paging())))
                .toList());
    }
}
