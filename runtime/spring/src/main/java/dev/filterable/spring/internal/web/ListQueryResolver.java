package dev.filterable.spring.internal.web;

import dev.filterable.ListQuery;
import dev.filterable.spring.internal.endpoint.ListEndpoint;
import dev.filterable.spring.internal.endpoint.ListEndpoints;
import dev.filterable.spring.internal.proxy.ControllerProxy;
import dev.filterable.spring.internal.proxy.ListRequest;
import dev.filterable.spring.internal.proxy.PendingQuery;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.BridgeMethodResolver;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Parses the raw query string into a controller method's {@link ListQuery} argument. If the method has advice, such as
 * method security, the argument is a draft, which the controller's proxy replaces before the method is entered.
 */
final class ListQueryResolver implements HandlerMethodArgumentResolver {
    private final ListEndpoints endpoints;
    private final RequestContexts contexts;
    private final RequestMappingHandlerAdapter adapter;

    ListQueryResolver(ListEndpoints endpoints, RequestContexts contexts, RequestMappingHandlerAdapter adapter) {
        this.endpoints = endpoints;
        this.contexts = contexts;
        this.adapter = adapter;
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
        Object matched = request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);
        ListEndpoint endpoint = endpoints.find(matched);
        if (endpoint == null || !(matched instanceof HandlerMethod handler)) {
            throw new IllegalStateException(parameter.getExecutable()
                    + " takes a ListQuery, but the request's own handler does not. Move the parameter there.");
        }
        ListRequest list = contexts.of(request, endpoint);
        // A @ModelAttribute method may take the query too, and is not called through the handler's advice.
        boolean ofHandler =
                BridgeMethodResolver.findBridgedMethod(handler.getMethod()).equals(parameter.getMethod());
        if (!ofHandler || ControllerProxy.of(handler) == null) {
            return list.parse();
        }
        return new PendingQuery(list, arguments -> HandlerArguments.validate(adapter, handler, arguments)).draft();
    }
}
