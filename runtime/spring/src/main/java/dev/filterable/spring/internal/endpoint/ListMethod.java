package dev.filterable.spring.internal.endpoint;

import dev.filterable.QueryDialect;
import dev.filterable.Schema;
import dev.filterable.spring.Speaks;
import dev.filterable.spring.internal.json.JsonViews;
import dev.filterable.web.EndpointException;
import dev.filterable.web.GeneratedSchemas;
import dev.filterable.web.ListEndpoint;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.BridgeMethodResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.method.HandlerMethod;

/**
 * A controller method that takes a list query, or that gets one from a bean.
 *
 * @param endpoint what its annotations and parameters declare
 * @param view the method's {@code @JsonView}, if it has one that the application's mapper applies
 */
public record ListMethod(HandlerMethod handler, ListEndpoint<?> endpoint, @Nullable Class<?> view) {
    static Optional<ListMethod> of(
            HandlerMethod handler, @Nullable QueryDialect byDefault, JsonViews views, ClassLoader loader) {
        DeclaredQuery query = DeclaredQuery.of(handler);
        if (query == null) {
            return Optional.empty();
        }
        Schema<?> schema = GeneratedSchemas.of(query.rowType(), handler.toString());
        Class<?> view = viewOf(handler, views);
        ListEndpoint.Builder<?> endpoint = ListEndpoint.builder(schema)
                .name(handler.toString())
                .defaultDialect(byDefault)
                .keyVariable(query.keyVariable())
                .ownParameters(OwnParameters.of(handler))
                .hiddenMembers(view == null ? List.of() : views.hiddenBy(view, schema));
        Speaks speaks = query.nearestAnnotation(handler, Speaks.class);
        if (speaks != null) {
            endpoint.dialects(List.of(speaks.value()))
                    .dialectsNamed(List.of(speaks.named()), loader)
                    .dialectVariable(speaks.pathVariable());
        }
        return Optional.of(new ListMethod(handler, endpoint.build(), view));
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
