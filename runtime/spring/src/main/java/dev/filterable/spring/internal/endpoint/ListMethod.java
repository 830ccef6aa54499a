package dev.filterable.spring.internal.endpoint;

import dev.filterable.Counting;
import dev.filterable.ListQuery;
import dev.filterable.Schema;
import dev.filterable.spring.ListQueryOf;
import dev.filterable.spring.internal.json.JsonViews;
import dev.filterable.web.EndpointChoices;
import dev.filterable.web.EndpointException;
import dev.filterable.web.GeneratedSchemas;
import dev.filterable.web.ListEndpoint;
import dev.filterable.web.RowType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.BridgeMethodResolver;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.method.HandlerMethod;

/**
 * A controller method that takes a list query, or that gets one from a bean.
 *
 * @param endpoint what its annotations and parameters declare
 * @param view the method's {@code @JsonView}, if it has one that the application's mapper applies
 * @param paging its {@code Pageable} and {@code Sort} parameters, if it has any that are made from its query
 */
public record ListMethod(
        HandlerMethod handler, ListEndpoint<?> endpoint, @Nullable Class<?> view, @Nullable PagingArguments paging) {
    static Optional<ListMethod> of(HandlerMethod handler, EndpointDefaults defaults) {
        DeclaredQuery query = DeclaredQuery.of(handler);
        if (query == null) {
            return Optional.empty();
        }
        Schema<?> schema = GeneratedSchemas.of(query.rowType(), handler.toString());
        JsonViews views = defaults.views();
        Class<?> view = viewOf(handler, views);
        ListEndpoint.Builder<?> endpoint = ListEndpoint.builder(schema)
                .name(handler.toString())
                .defaultDialect(defaults.dialect())
                .keyVariable(query.keyVariable())
                .ownParameters(OwnParameters.of(handler))
                .hiddenMembers(view == null ? List.of() : views.hiddenBy(view, schema));
        EndpointChoices choices = query.choices(handler);
        choices.applyTo(endpoint, handler.toString(), defaults.loader());
        if (ReturnTypes.needsTotal(ResolvableType.forMethodParameter(handler.getReturnType()))) {
            alwaysCount(endpoint);
        }
        PagingArguments.Reader pageables = defaults.pageables();
        PagingArguments paging = pageables == null || query.keyVariable() != null
                ? null
                : pageables.read(
                        handler, schema, choices.paging().stream().findFirst().orElse(null), endpoint);
        return Optional.of(new ListMethod(handler, endpoint.build(), view, paging));
    }

    private static <T> void alwaysCount(ListEndpoint.Builder<T> endpoint) {
        endpoint.afterParsing(
                query -> query.counting() == Counting.NONE ? query.withCounting(Counting.MATCHES) : query);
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

    /** Returns the type of the rows in the method's envelope, if it declares one other than the type that it lists. */
    public @Nullable Type ownRowType() {
        ResolvableType page = ReturnTypes.pageIn(ResolvableType.forMethodParameter(handler.getReturnType()));
        RowType declared = handler.getMethodAnnotation(RowType.class);
        if (declared != null && envelope() != null) {
            return declared.value();
        }
        ResolvableType row = page.getGeneric(0);
        if (row.toClass().isAssignableFrom(endpoint.schema().rowType())) {
            return null;
        }
        return row.hasGenerics()
                ? GenericTypeResolver.resolveType(row.getType(), handler.getBeanType())
                : row.toClass();
    }

    public boolean getsQueryFromBean() {
        return handler.hasMethodAnnotation(ListQueryOf.class);
    }

    /** Tells whether a parameter is this method's own, and not that of a {@code @ModelAttribute} method. */
    public boolean declares(MethodParameter parameter) {
        return BridgeMethodResolver.findBridgedMethod(handler.getMethod()).equals(parameter.getMethod());
    }

    /** Tells whether the method is declared to return a list that is sent with paging headers. */
    public boolean sendsPageHeaders() {
        return ReturnTypes.isPagedList(ResolvableType.forMethodParameter(handler.getReturnType()));
    }

    boolean fillsFromQuery(MethodParameter parameter) {
        return paging != null
                && handler.getBeanType().equals(parameter.getContainingClass())
                && declares(parameter)
                && paging.includes(parameter);
    }

    /** Returns the argument for a parameter that takes the query, or that is made from it. */
    public Object argument(MethodParameter parameter, ListQuery<?> query) {
        return paging != null && paging.includes(parameter) ? paging.valueOf(parameter, query) : query;
    }

    /** Makes the arguments that depend on the query agree with another query. */
    public void updateArguments(@Nullable Object[] arguments, ListQuery<?> query) {
        for (MethodParameter parameter : handler.getMethodParameters()) {
            if (paging != null && paging.includes(parameter)) {
                arguments[parameter.getParameterIndex()] = paging.valueOf(parameter, query);
            }
        }
    }
}
