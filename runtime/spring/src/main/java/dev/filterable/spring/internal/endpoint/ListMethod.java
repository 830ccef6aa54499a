package dev.filterable.spring.internal.endpoint;

import dev.filterable.ListQuery;
import dev.filterable.QueryDialect;
import dev.filterable.Schema;
import dev.filterable.spring.ByKey;
import dev.filterable.spring.Speaks;
import dev.filterable.spring.internal.json.JsonViews;
import dev.filterable.web.EndpointException;
import dev.filterable.web.GeneratedSchemas;
import dev.filterable.web.ListEndpoint;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.BridgeMethodResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.method.HandlerMethod;

/**
 * A controller method that takes a list query.
 *
 * @param endpoint what its annotations and parameters declare
 * @param view the method's {@code @JsonView}, if it has one that the application's mapper applies
 */
public record ListMethod(HandlerMethod handler, ListEndpoint<?> endpoint, @Nullable Class<?> view) {
    static Optional<ListMethod> of(
            HandlerMethod handler, @Nullable QueryDialect byDefault, JsonViews views, ClassLoader loader) {
        List<MethodParameter> queries = Arrays.stream(handler.getMethodParameters())
                .filter(parameter -> parameter.getParameterType() == ListQuery.class)
                .toList();
        if (queries.isEmpty()) {
            return Optional.empty();
        } else if (queries.size() > 1) {
            throw new EndpointException(
                    handler + " takes more than one ListQuery, but a request has one query string.", "Keep just one.");
        }
        MethodParameter query = queries.get(0);
        Schema<?> schema = GeneratedSchemas.of(rowType(handler, query), handler.toString());
        Class<?> view = viewOf(handler, views);
        ByKey byKey = query.getParameterAnnotation(ByKey.class);
        ListEndpoint.Builder<?> endpoint = ListEndpoint.builder(schema)
                .name(handler.toString())
                .defaultDialect(byDefault)
                .keyVariable(byKey == null ? null : byKey.value())
                .ownParameters(OwnParameters.of(handler))
                .hiddenMembers(view == null ? List.of() : views.hiddenBy(view, schema));
        Speaks speaks = nearestSpeaks(handler, query);
        if (speaks != null) {
            endpoint.dialects(List.of(speaks.value()))
                    .dialectsNamed(List.of(speaks.named()), loader)
                    .dialectVariable(speaks.pathVariable());
        }
        return Optional.of(new ListMethod(handler, endpoint.build(), view));
    }

    private static @Nullable Speaks nearestSpeaks(HandlerMethod handler, MethodParameter query) {
        Speaks speaks = query.getParameterAnnotation(Speaks.class);
        if (speaks == null) {
            speaks = handler.getMethodAnnotation(Speaks.class);
        }
        return speaks != null
                ? speaks
                : AnnotatedElementUtils.findMergedAnnotation(handler.getBeanType(), Speaks.class);
    }

    private static Class<?> rowType(HandlerMethod handler, MethodParameter query) {
        Class<?> type = ResolvableType.forMethodParameter(query).getGeneric(0).resolve(Object.class);
        if (type == Object.class) {
            throw new EndpointException(
                    handler + " takes a ListQuery of no known type.",
                    "Name a @Filterable type, as in ListQuery<Book>, or bind the type variable in the controller's"
                            + " extends clause.");
        }
        return type;
    }

    private static @Nullable Class<?> viewOf(HandlerMethod handler, JsonViews views) {
        Class<?> view = HandlerViews.of(handler);
        if (view == null || views.areSupported()) {
            return view;
        }
        // A view that was silently skipped would show what its author meant to hide.
        if (ReturnTypes.envelopeIn(ResolvableType.forMethodParameter(handler.getReturnType())) != null) {
            throw new EndpointException(
                    handler + " has a @JsonView, but the application's JSON is not written by Jackson.",
                    "Remove it, and return Envelope.of(page).withRows(...) with a DTO of the fields to show.");
        }
        return null;
    }

    /** Returns the class of the page or the envelope that the method is declared to return, if it is either. */
    public @Nullable Class<?> envelope() {
        return ReturnTypes.envelopeIn(ResolvableType.forMethodParameter(handler.getReturnType()));
    }

    /** Tells whether a parameter is this method's own, and not that of a {@code @ModelAttribute} method. */
    public boolean declares(MethodParameter parameter) {
        return BridgeMethodResolver.findBridgedMethod(handler.getMethod()).equals(parameter.getMethod());
    }
}
