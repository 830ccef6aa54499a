package dev.filterable.spring.internal.mvc;

import dev.filterable.ListQuery;
import dev.filterable.spring.internal.endpoint.ListMethod;
import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.spring.internal.proxy.ArgumentValidation;
import dev.filterable.spring.internal.proxy.ControllerProxy;
import dev.filterable.spring.internal.proxy.ListRequest;
import dev.filterable.spring.internal.proxy.PendingQuery;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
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
 * A {@code Pageable} or a {@code Sort} beside it is made from the same query.
 */
final class ListQueryResolver implements HandlerMethodArgumentResolver {
    private static final String RESOLVED = Resolved.class.getName();

    private final ListMethods methods;
    private final RequestContexts contexts;
    private final RequestMappingHandlerAdapter adapter;

    /** The query of one call. Each call has a container of its own, even if a request is forwarded. */
    private record Resolved(@Nullable ModelAndViewContainer call, ListQuery<?> query) {}

    ListQueryResolver(ListMethods methods, RequestContexts contexts, RequestMappingHandlerAdapter adapter) {
        this.methods = methods;
        this.contexts = contexts;
        this.adapter = adapter;
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == ListQuery.class || methods.fillsFromQuery(parameter);
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest webRequest,
            @Nullable WebDataBinderFactory binders) {
        HttpServletRequest request = Objects.requireNonNull(webRequest.getNativeRequest(HttpServletRequest.class));
        Object matched = request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);
        ListMethod method = methods.requiredBy(parameter, matched);
        HandlerMethod handler = (HandlerMethod) Objects.requireNonNull(matched);
        // A @ModelAttribute method may take the query too, and is not called through the handler's advice.
        if (!method.declares(parameter)) {
            return contexts.of(request, method.endpoint()).parse();
        } else if (method.paging() == null) {
            return query(method, handler, request);
        } else if (request.getAttribute(RESOLVED) instanceof Resolved earlier && earlier.call() == container) {
            return method.argument(parameter, earlier.query());
        }
        ListQuery<?> query = query(method, handler, request);
        request.setAttribute(RESOLVED, new Resolved(container, query));
        if (method.getsQueryFromBean()) {
            ServletListQueries.keep(query, method, request);
        }
        return method.argument(parameter, query);
    }

    private ListQuery<?> query(ListMethod method, HandlerMethod handler, HttpServletRequest request) {
        ListRequest list = contexts.of(request, method.endpoint());
        if (ControllerProxy.of(handler) == null) {
            return list.parse();
        }
        return new PendingQuery(
                        list,
                        method::updateArguments,
                        arguments -> ArgumentValidation.apply(adapter.getWebBindingInitializer(), handler, arguments))
                .draft();
    }
}
