package dev.filterable.spring.internal.endpoint;

import dev.filterable.Dialect;
import dev.filterable.ListQuery;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.web.method.HandlerMethod;

/**
 * A controller method that takes a list query.
 *
 * @param ownParameters for each dialect that it speaks, the query parameters that are the method's own
 */
public record ListEndpoint(
        HandlerMethod handler, Schema<?> schema, DialectChoice choice, Map<Dialect, List<String>> ownParameters) {
    static Optional<ListEndpoint> of(HandlerMethod handler, @Nullable Dialect byDefault) {
        List<MethodParameter> queries = Arrays.stream(handler.getMethodParameters())
                .filter(parameter -> parameter.getParameterType() == ListQuery.class)
                .toList();
        if (queries.isEmpty()) {
            return Optional.empty();
        } else if (queries.size() > 1) {
            throw new EndpointException(
                    handler + " takes more than one ListQuery, but a request has one query string.", "Keep just one.");
        }
        Schema<?> schema = GeneratedSchemas.of(rowType(handler, queries.get(0)), handler.toString());
        DialectChoice choice = DialectChoice.of(handler, queries.get(0), byDefault);
        Map<Dialect, List<String>> own = new EnumMap<>(Dialect.class);
        choice.dialects().forEach(dialect -> own.put(dialect, OwnParameters.of(handler, schema, dialect)));
        ListEndpoint endpoint = new ListEndpoint(handler, schema, choice, own);
        endpoint.refuseJsonView();
        return Optional.of(endpoint);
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

    /** A view that was silently skipped would show what its author meant to hide. */
    private void refuseJsonView() {
        boolean viewed = MergedAnnotations.from(handler.getMethod(), MergedAnnotations.SearchStrategy.TYPE_HIERARCHY)
                .isPresent("com.fasterxml.jackson.annotation.JsonView");
        if (viewed && envelope() != null) {
            throw new EndpointException(
                    handler + " has a @JsonView, which does not reach the rows of an envelope.",
                    "Remove it, and return Envelope.of(page).withRows(...) with a DTO of the fields to show.");
        }
    }

    /** Returns the class of the page or the envelope that the method is declared to return, if it is either. */
    public @Nullable Class<?> envelope() {
        return ReturnTypes.envelopeIn(ResolvableType.forMethodParameter(handler.getReturnType()));
    }

    /** Returns a context that lets the method's own parameters through. */
    public RequestContext withOwnParameters(RequestContext context, Dialect dialect) {
        List<String> names = ownParameters.getOrDefault(dialect, List.of());
        return names.isEmpty()
                ? context
                : context.withSettings(context.settings().withOwnParameters(names.toArray(String[]::new)));
    }
}
