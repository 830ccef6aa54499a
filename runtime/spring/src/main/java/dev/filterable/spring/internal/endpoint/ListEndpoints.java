package dev.filterable.spring.internal.endpoint;

import dev.filterable.Dialect;
import dev.filterable.spring.internal.json.JsonCheck;
import dev.filterable.spring.internal.json.JsonViews;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** The application's list endpoints. It reads them all at start-up, so that a faulty one fails there. */
public final class ListEndpoints implements SmartInitializingSingleton {
    private final ObjectProvider<RequestMappingHandlerMapping> handlerMappings;
    private final @Nullable Dialect defaultDialect;
    private final JsonViews views;
    private final @Nullable JsonCheck check;
    private final Map<Key, Optional<ListEndpoint>> byHandler = new ConcurrentHashMap<>();
    private volatile List<Route> routes = List.of();
    private volatile RowRoutes rowRoutes = new RowRoutes(List.of());

    /** Controllers that share a generic base class share its methods. */
    private record Key(Class<?> controller, Method method) {}

    /** An endpoint with the requests that reach it. */
    public record Route(RequestMappingHandlerMapping mapping, RequestMappingInfo info, ListEndpoint endpoint) {}

    public ListEndpoints(
            ObjectProvider<RequestMappingHandlerMapping> handlerMappings,
            @Nullable Dialect defaultDialect,
            JsonViews views,
            @Nullable JsonCheck check) {
        this.handlerMappings = handlerMappings;
        this.defaultDialect = defaultDialect;
        this.views = views;
        this.check = check;
    }

    @Override
    public void afterSingletonsInstantiated() {
        List<Route> found = new ArrayList<>();
        for (RequestMappingHandlerMapping mapping :
                handlerMappings.orderedStream().toList()) {
            mapping.getHandlerMethods().forEach((info, handler) -> {
                ListEndpoint endpoint = find(handler);
                if (endpoint != null) {
                    info.getPatternValues().forEach(endpoint::check);
                    found.add(new Route(mapping, info, endpoint));
                }
            });
        }
        routes = List.copyOf(found);
        rowRoutes = new RowRoutes(routes);
        if (check != null) {
            check.run(found.stream()
                    .map(Route::endpoint)
                    .map(endpoint -> new JsonCheck.Exposure(endpoint.schema(), endpoint.view()))
                    .toList());
        }
    }

    public List<Route> routes() {
        return routes;
    }

    public RowRoutes rowRoutes() {
        return rowRoutes;
    }

    /** Returns the endpoint that a request's handler is, if it takes a list query. */
    public @Nullable ListEndpoint find(@Nullable Object handler) {
        if (!(handler instanceof HandlerMethod method)) {
            return null;
        }
        return byHandler
                .computeIfAbsent(
                        new Key(method.getBeanType(), method.getMethod()),
                        key -> ListEndpoint.of(method, defaultDialect, views))
                .orElse(null);
    }
}
