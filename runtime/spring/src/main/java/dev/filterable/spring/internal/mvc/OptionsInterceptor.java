package dev.filterable.spring.internal.mvc;

import dev.filterable.ListQuery;
import dev.filterable.spring.CreatePermission;
import dev.filterable.spring.internal.endpoint.ListMethod;
import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.spring.internal.proxy.ControllerProxy;
import dev.filterable.spring.internal.proxy.ListRequest;
import dev.filterable.spring.internal.proxy.PendingQuery;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Adds the dialect's body to Spring's own answer to OPTIONS, which has the Allow header. By then the application's
 * interceptors have had their say, and the body is added only for a caller whom the GET's method security allows.
 */
public final class OptionsInterceptor implements HandlerInterceptor {
    private final ListMethods methods;
    private final ListPaths paths;
    private final RequestContexts contexts;
    private final ObjectProvider<CreatePermission> permission;
    private final Supplier<RequestMappingHandlerAdapter> adapter;

    public OptionsInterceptor(
            ListMethods methods,
            ListPaths paths,
            RequestContexts contexts,
            ObjectProvider<CreatePermission> permission,
            Supplier<RequestMappingHandlerAdapter> adapter) {
        this.methods = methods;
        this.paths = paths;
        this.contexts = contexts;
        this.permission = permission;
        this.adapter = adapter;
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView view)
            throws Exception {
        if (!isSpringsOwnAnswer(request, handler) || response.isCommitted()) {
            return;
        }
        HandlerMethod get = handlerOfGet(request);
        ListMethod method = methods.find(get);
        if (get == null || method == null || method.endpoint().keyVariable() != null) {
            return;
        }
        ListRequest list = contexts.of(request, method.endpoint());
        if (isAllowed(get, request, list)) {
            CreatePermission creating = permission.getIfAvailable();
            boolean mayCreate = creating != null
                    && creating.mayCreate(request, method.endpoint().schema());
            ServletExchanges.send(list.options(mayCreate), response);
        }
    }

    private boolean isAllowed(HandlerMethod get, HttpServletRequest request, ListRequest list) {
        ControllerProxy proxy = ControllerProxy.of(get);
        return proxy == null
                || proxy.allows(() -> {
                    ListQuery<?> draft = new PendingQuery(list).draft();
                    return HandlerArguments.resolve(adapter.get(), get, request, draft);
                });
    }

    private static boolean isSpringsOwnAnswer(HttpServletRequest request, Object handler) {
        return request.getMethod().equals("OPTIONS")
                && !CorsUtils.isPreFlightRequest(request)
                && handler instanceof HandlerMethod method
                && method.getBeanType().getEnclosingClass() == RequestMappingInfoHandlerMapping.class;
    }

    /** Maps the request as if it were a GET, which also sets its path variables. */
    private @Nullable HandlerMethod handlerOfGet(HttpServletRequest request) throws Exception {
        HttpServletRequest get = new HttpServletRequestWrapper(request) {
            @Override
            public String getMethod() {
                return "GET";
            }
        };
        for (HandlerMapping mapping : paths.handlerMappings()) {
            try {
                HandlerExecutionChain chain = mapping.getHandler(get);
                if (chain != null) {
                    return chain.getHandler() instanceof HandlerMethod method ? method : null;
                }
            } catch (ServletException pathHasNoSuchGet) {
                return null;
            }
        }
        return null;
    }
}
