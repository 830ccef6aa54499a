package dev.filterable.spring.internal.web;

import dev.filterable.Dialect;
import dev.filterable.rest.Responses;
import dev.filterable.spring.CreatePermission;
import dev.filterable.spring.internal.endpoint.ListEndpoint;
import dev.filterable.spring.internal.endpoint.ListEndpoints;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.MediaType;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;

/**
 * Adds the dialect's body to Spring's own answer to OPTIONS, which has the Allow header. By then the application's
 * interceptors have had their say.
 */
public final class OptionsInterceptor implements HandlerInterceptor {
    private final ListEndpoints endpoints;
    private final RequestContexts contexts;
    private final ObjectProvider<CreatePermission> permission;

    public OptionsInterceptor(
            ListEndpoints endpoints, RequestContexts contexts, ObjectProvider<CreatePermission> permission) {
        this.endpoints = endpoints;
        this.contexts = contexts;
        this.permission = permission;
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView view)
            throws Exception {
        if (!isSpringsOwnAnswer(request, handler) || response.isCommitted()) {
            return;
        }
        ListEndpoint endpoint = endpointOfGet(request);
        if (endpoint != null) {
            Dialect dialect = endpoint.choice().pick(request);
            CreatePermission creating = permission.getIfAvailable();
            boolean mayCreate = creating != null && creating.mayCreate(request, endpoint.schema());
            Map<String, Object> body = Responses.options(dialect, endpoint.schema(), contexts.of(request), mayCreate);
            JsonResponses.send(response, HttpServletResponse.SC_OK, MediaType.APPLICATION_JSON, body);
        }
    }

    private static boolean isSpringsOwnAnswer(HttpServletRequest request, Object handler) {
        return request.getMethod().equals("OPTIONS")
                && !CorsUtils.isPreFlightRequest(request)
                && handler instanceof HandlerMethod method
                && method.getBeanType().getEnclosingClass() == RequestMappingInfoHandlerMapping.class;
    }

    /** Maps the request as if it were a GET, which also sets its path variables. */
    private @Nullable ListEndpoint endpointOfGet(HttpServletRequest request) throws Exception {
        HttpServletRequest get = new HttpServletRequestWrapper(request) {
            @Override
            public String getMethod() {
                return "GET";
            }
        };
        List<? extends HandlerMapping> mappings = endpoints.routes().stream()
                .map(ListEndpoints.Route::mapping)
                .distinct()
                .toList();
        for (HandlerMapping mapping : mappings) {
            try {
                HandlerExecutionChain chain = mapping.getHandler(get);
                if (chain != null) {
                    return endpoints.find(chain.getHandler());
                }
            } catch (ServletException pathHasNoSuchGet) {
                return null;
            }
        }
        return null;
    }
}
