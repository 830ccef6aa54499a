package dev.filterable.spring.internal.web;

import dev.filterable.Dialect;
import dev.filterable.ListQuery;
import dev.filterable.RequestContext;
import dev.filterable.rest.Queries;
import dev.filterable.spring.internal.endpoint.ListEndpoint;
import dev.filterable.spring.internal.endpoint.ListEndpoints;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;

/** Parses the raw query string into a controller method's {@link ListQuery} argument. */
final class ListQueryResolver implements HandlerMethodArgumentResolver {
    private final ListEndpoints endpoints;
    private final RequestContexts contexts;

    ListQueryResolver(ListEndpoints endpoints, RequestContexts contexts) {
        this.endpoints = endpoints;
        this.contexts = contexts;
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == ListQuery.class;
    }

    @Override
    public ListQuery<?> resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest webRequest,
            @Nullable WebDataBinderFactory binders) {
        HttpServletRequest request = Objects.requireNonNull(webRequest.getNativeRequest(HttpServletRequest.class));
        ListEndpoint endpoint = endpoints.find(request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE));
        if (endpoint == null) {
            throw new IllegalStateException(parameter.getExecutable()
                    + " takes a ListQuery, but the request's own handler does not. Move the parameter there.");
        }
        Dialect dialect = endpoint.choice().pick(request);
        RequestContext context = endpoint.withOwnParameters(contexts.of(request), dialect);
        return Queries.parse(endpoint.schema(), dialect, RawQueries.of(request), context);
    }
}
