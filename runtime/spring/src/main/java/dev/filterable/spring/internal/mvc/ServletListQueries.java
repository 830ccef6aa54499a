package dev.filterable.spring.internal.mvc;

import dev.filterable.ListQuery;
import dev.filterable.spring.ListQueries;
import dev.filterable.spring.internal.endpoint.ListMethod;
import dev.filterable.spring.internal.endpoint.ListMethods;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.HandlerMapping;

/** Parses a query when the controller method asks for it. By then, method security has let the caller in. */
public final class ServletListQueries implements ListQueries {
    private static final String PARSED = Parsed.class.getName();

    private final ListMethods methods;
    private final RequestContexts contexts;

    /** A forwarded request keeps its attributes, but has another method and maybe another query string. */
    private record Parsed(ListMethod method, String target, ListQuery<?> query) {
        boolean isOf(ListMethod currentMethod, String currentTarget) {
            return method.equals(currentMethod) && target.equals(currentTarget);
        }
    }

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
        String target = request.getRequestURI() + "?" + request.getQueryString();
        if (request.getAttribute(PARSED) instanceof Parsed earlier && earlier.isOf(method, target)) {
            return (ListQuery<T>) earlier.query();
        }
        ListQuery<?> query = contexts.of(request, method.endpoint()).parse();
        request.setAttribute(PARSED, new Parsed(method, target, query));
        return (ListQuery<T>) query;
    }

    private static HttpServletRequest currentRequest() {
        if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes attributes) {
            return attributes.getRequest();
        }
        throw new IllegalStateException("The current list query was asked for on a thread that serves no request."
                + " Get it in the controller method, and pass it to the other thread.");
    }
}
