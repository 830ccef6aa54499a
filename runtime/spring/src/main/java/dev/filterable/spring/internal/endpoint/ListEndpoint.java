package dev.filterable.spring.internal.endpoint;

import dev.filterable.Access;
import dev.filterable.Dialect;
import dev.filterable.ListQuery;
import dev.filterable.Member;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.term.RowKeys;
import dev.filterable.spring.ByKey;
import dev.filterable.spring.internal.json.JsonViews;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.method.HandlerMethod;

/**
 * A controller method that takes a list query.
 *
 * @param keyVariable the path variable that names the one row it serves, or null if it serves a list
 * @param view the method's {@code @JsonView}, if it has one that the application's mapper applies
 * @param hiddenByView the members that the view leaves out
 * @param ownParameters for each dialect that it speaks, the query parameters that are the method's own
 */
public record ListEndpoint(
        HandlerMethod handler,
        Schema<?> schema,
        DialectChoice choice,
        @Nullable String keyVariable,
        @Nullable Class<?> view,
        List<Member<?>> hiddenByView,
        Map<Dialect, List<String>> ownParameters) {
    static Optional<ListEndpoint> of(HandlerMethod handler, @Nullable Dialect byDefault, JsonViews views) {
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
        Class<?> view = viewOf(handler, views);
        List<Member<?>> hidden = view == null ? List.of() : views.hiddenBy(view, schema);
        RequestContext context = hiding(hidden, RequestContext.defaults());
        Map<Dialect, List<String>> own = new EnumMap<>(Dialect.class);
        choice.dialects().forEach(dialect -> own.put(dialect, OwnParameters.of(handler, schema, dialect, context)));
        String keyVariable = keyVariable(handler, queries.get(0), schema, context.access());
        return Optional.of(new ListEndpoint(handler, schema, choice, keyVariable, view, hidden, own));
    }

    private static @Nullable String keyVariable(
            HandlerMethod handler, MethodParameter query, Schema<?> schema, Access access) {
        ByKey byKey = query.getParameterAnnotation(ByKey.class);
        if (byKey != null && RowKeys.inLinks(Members.erased(schema), access) == null) {
            throw new EndpointException(
                    handler + " takes a query @ByKey, but it sees no single key or UUID on " + schema.name() + ".",
                    "Give the type one key field or a UUID, and include it in the method's @JsonView if it has one.");
        }
        return byKey == null ? null : byKey.value();
    }

    /** Refuses a path of the endpoint that lacks one of its variables. */
    void check(String pattern) {
        choice.check(pattern, handler);
        if (keyVariable != null && PathTemplate.of(pattern).indexOf(keyVariable) < 0) {
            throw new EndpointException(
                    handler + " takes its key from {" + keyVariable + "}, which is no segment of its path " + pattern
                            + ".",
                    "Add the variable to the path, or name another in @ByKey.");
        }
    }

    /** Returns the key in the path of a request that was mapped to the endpoint, or null if it serves a list. */
    public @Nullable String keyIn(HttpServletRequest request) {
        return keyVariable == null ? null : Objects.requireNonNull(PathVariables.of(request, keyVariable));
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

    /** Returns a context that hides what the method's view hides, and lets the method's own parameters through. */
    public RequestContext adapt(RequestContext context, Dialect dialect) {
        List<String> names = ownParameters.getOrDefault(dialect, List.of());
        RequestContext viewed = hiding(hiddenByView, context);
        return names.isEmpty()
                ? viewed
                : viewed.withSettings(viewed.settings().withOwnParameters(names.toArray(String[]::new)));
    }

    private static RequestContext hiding(List<Member<?>> members, RequestContext context) {
        return members.isEmpty()
                ? context
                : context.withAccess(context.access().without(members.toArray(Member<?>[]::new)));
    }
}
