package dev.filterable.spring.internal.mvc;

import dev.filterable.ListQuery;
import dev.filterable.spring.ListQueries;
import dev.filterable.spring.internal.endpoint.ListMethod;
import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.spring.internal.proxy.KeptQuery;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.HandlerMapping;

/** Parses a query when the controller method asks for it. By then, method security has let the caller in. */
public final class ServletListQueries implements ListQueries {
    private final ListMethods methods;
    private final RequestContexts contexts;

    public ServletListQueries(ListMethods methods, RequestContexts contexts) {
        this.methods = methods;
        this.contexts = contexts;
    }

    @Override
    @SuppressWarnings("unchecked") // The method lists this very type.
    public <T> ListQuery<T> current(Class<T> rowType) {
        HttpServletRequest request = currentRequest();
        ListMethod method =
                methods.listing(rowType, request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE));
        if (request.getAttribute(KeptQuery.ATTRIBUTE) instanceof KeptQuery kept
                && kept.isFor(method.endpoint(), targetOf(request))) {
            return (ListQuery<T>) kept.get();
        }
        ListQuery<?> query = contexts.of(request, method.endpoint()).parse();
        keep(query, method, request);
        return (ListQuery<T>) query;
    }

    static void keep(ListQuery<?> queryOrDraft, ListMethod method, HttpServletRequest request) {
        request.setAttribute(
                KeptQuery.ATTRIBUTE,
                new KeptQuery(method.endpoint(), method.handler().getMethod(), targetOf(request), queryOrDraft));
    }

    private static String targetOf(HttpServletRequest request) {
        return request.getRequestURI() + "?" + request.getQueryString();
    }

    private static HttpServletRequest currentRequest() {
        if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes attributes) {
            return attributes.getRequest();
        }
        throw new IllegalStateException("The current list query was asked for on a thread that serves no request."
                + " Get it in the controller method, and pass it to the other thread.");
    }
}
