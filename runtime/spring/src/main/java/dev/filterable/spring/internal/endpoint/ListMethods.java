package dev.filterable.spring.internal.endpoint;

import dev.filterable.spring.internal.json.JsonCheck;
import dev.filterable.web.RowRoutes;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.MethodParameter;
import org.springframework.web.method.HandlerMethod;

/** The application's list methods. It reads them all at start-up, so that a faulty one fails there. */
public final class ListMethods implements SmartInitializingSingleton {
    private static final Log LOG = LogFactory.getLog(ListMethods.class);

    private final Routes routes;
    private final EndpointDefaults defaults;
    private final @Nullable JsonCheck check;

    private final Map<Key, Optional<ListMethod>> byHandler = new ConcurrentHashMap<>();
    private volatile List<ListMethod> all = List.of();
    private volatile RowRoutes rowRoutes = RowRoutes.builder().build();

    /** The application's request mappings. */
    @FunctionalInterface
    public interface Routes {
        List<Route> all();

        /** Tells whether the application fills a method's query itself, so that the starter must leave the method alone. */
        default boolean hasOwnResolver(HandlerMethod handler) {
            return false;
        }
    }

    /** Controllers that share a generic base class share its methods. */
    private record Key(Class<?> controller, Method method) {}

    public ListMethods(Routes routes, EndpointDefaults defaults, @Nullable JsonCheck check) {
        this.routes = routes;
        this.defaults = defaults;
        this.check = check;
    }

    @Override
    public void afterSingletonsInstantiated() {
        List<ListMethod> found = new ArrayList<>();
        RowRoutes.Builder links = RowRoutes.builder();
        for (Route route : routes.all()) {
            ListMethod method = find(route.handler());
            if (method != null) {
                found.add(method);
                route.patterns().forEach(method.endpoint()::checkPath);
                if (route.isLinkable()) {
                    route.patterns().forEach(pattern -> links.add(method.endpoint(), pattern));
                }
            }
        }
        all = List.copyOf(found);
        rowRoutes = links.build();
        found.stream()
                .flatMap(method -> method.endpoint().check(defaults.context()).stream())
                .distinct()
                .forEach(LOG::warn);
        if (check != null) {
            check.run(found.stream()
                    .map(method -> new JsonCheck.Exposure(method.endpoint().schema(), method.view()))
                    .toList());
        }
    }

    public List<ListMethod> all() {
        return all;
    }

    public RowRoutes rowRoutes() {
        return rowRoutes;
    }

    /** Returns the method that a request's handler is, if it takes a list query. */
    public @Nullable ListMethod find(@Nullable Object handler) {
        if (!(handler instanceof HandlerMethod method)) {
            return null;
        }
        return byHandler
                .computeIfAbsent(
                        new Key(method.getBeanType(), method.getMethod()),
                        key -> routes.hasOwnResolver(method) ? Optional.empty() : ListMethod.of(method, defaults))
                .orElse(null);
    }

    /** Tells whether a parameter is a list method's {@code Pageable} or {@code Sort}, which is made from its query. */
    public boolean fillsFromQuery(MethodParameter parameter) {
        return parameter.getParameterType().getName().startsWith("org.springframework.data.")
                && byHandler.values().stream()
                        .flatMap(Optional::stream)
                        .anyMatch(method -> method.fillsFromQuery(parameter));
    }

    /** Returns the method that a request's handler is, for a parameter that needs its query. */
    public ListMethod requiredBy(MethodParameter query, @Nullable Object handler) {
        ListMethod method = find(handler);
        if (method == null) {
            throw new IllegalStateException(query.getExecutable()
                    + " takes a ListQuery, but the request's own handler does not. Move the parameter there.");
        }
        return method;
    }

    /** Returns the method that a request's handler is, for code that asks a bean for the query of a type. */
    public ListMethod listing(Class<?> rowType, @Nullable Object handler) {
        ListMethod method = find(handler);
        String asked = "The query for " + rowType.getName() + " was asked for, but ";
        if (method == null) {
            throw new IllegalStateException(asked + "the request's handler, " + handler + ", is no list endpoint. Add"
                    + " @ListQueryOf(" + rowType.getSimpleName() + ".class) to the controller method.");
        }
        Class<?> listed = method.endpoint().schema().rowType();
        if (listed != rowType) {
            throw new IllegalStateException(
                    asked + handler + " lists " + listed.getName() + ". Name the same type in both places.");
        }
        return method;
    }
}
