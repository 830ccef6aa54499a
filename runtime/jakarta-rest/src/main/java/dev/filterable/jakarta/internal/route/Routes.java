package dev.filterable.jakarta.internal.route;

import dev.filterable.web.ListEndpoint;
import dev.filterable.web.RowRoutes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.core.Configuration;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One application's settings and resource methods. Jersey adds those of a sub-resource while it serves requests. */
public final class Routes {
    /** The property of the application's configuration that holds its routes. */
    public static final String PROPERTY = Routes.class.getName();

    private static final System.Logger LOG = System.getLogger(Routes.class.getName());

    /** MicroProfile makes an OpenAPI filter with no arguments, and gives it no way to reach the application. */
    private static volatile @Nullable Routes lastStarted;

    private final ApplicationSettings settings;
    private final Map<Key, Route> routes = new LinkedHashMap<>();
    private volatile @Nullable RowRoutes rowRoutes;

    private record Key(Class<?> resourceClass, Method method) {}

    private Routes(ApplicationSettings settings) {
        this.settings = settings;
    }

    /** Returns the routes of an application that is starting. */
    public static Routes start(Configuration configuration) {
        Routes started = new Routes(ApplicationSettings.read(configuration.getProperties()));
        lastStarted = started;
        return started;
    }

    public static Routes ofLastStartedApplication() {
        Routes started = lastStarted;
        if (started == null) {
            throw new IllegalStateException("The OpenAPI document is being made before the application has started."
                    + " Extend FilterableOpenApi, and pass your resource classes to its constructor.");
        }
        return started;
    }

    /** Returns the routes of an application that is not running. */
    public static Routes of(List<Class<?>> resourceClasses) {
        Routes routes = new Routes(ApplicationSettings.read(Map.of()));
        for (Class<?> resourceClass : resourceClasses) {
            Arrays.stream(resourceClass.getMethods())
                    .filter(method -> new ResourceMethod(resourceClass, method).httpMethod() != null)
                    .forEach(method -> routes.add(resourceClass, method));
        }
        return routes;
    }

    public static Routes of(Configuration configuration) {
        if (configuration.getProperty(PROPERTY) instanceof Routes routes) {
            return routes;
        }
        throw new IllegalStateException(
                "Only some of Filterable's providers are registered. Register FilterableFeature.");
    }

    public ApplicationSettings settings() {
        return settings;
    }

    /** Reads a resource method, and throws if it cannot be served. */
    public synchronized Route add(Class<?> resourceClass, Method method) {
        ResourceMethod added = new ResourceMethod(resourceClass, method);
        Route route = routes.computeIfAbsent(new Key(resourceClass, added.implementation()), unused -> read(added));
        if (route.path() != null) {
            rowRoutes = null;
        }
        return route;
    }

    private Route read(ResourceMethod method) {
        PathTemplate path = method.path();
        ListEndpoint<?> endpoint = ListEndpoints.of(method, settings.dialect());
        if (endpoint != null && path != null) {
            endpoint.checkPath(path.text());
        }
        if (endpoint != null) {
            endpoint.check(settings.context()).forEach(warning -> LOG.log(System.Logger.Level.WARNING, warning));
        }
        return new Route(method, method.httpMethod(), path, endpoint, ReturnTypes.pageTypeOf(method));
    }

    /** Returns the methods whose HTTP method and path are known. */
    public synchronized List<Route> mapped() {
        return routes.values().stream()
                .filter(route -> route.httpMethod() != null && route.path() != null)
                .toList();
    }

    /** Returns the single-row methods that rows can link to. */
    public RowRoutes rowRoutes() {
        RowRoutes known = rowRoutes;
        return known != null ? known : findRowRoutes();
    }

    private synchronized RowRoutes findRowRoutes() {
        RowRoutes.Builder builder = RowRoutes.builder();
        for (Route route : mapped()) {
            if (route.endpoint() != null && HttpMethod.GET.equals(route.httpMethod())) {
                // A resource answers with and without a final slash, and each dialect links to the form it prefers.
                builder.add(route.endpoint(), pathOf(route).text());
                builder.add(route.endpoint(), pathOf(route).text() + "/");
            }
        }
        RowRoutes found = builder.build();
        rowRoutes = found;
        return found;
    }

    /** Returns the HTTP methods of a path if it is a collection with no OPTIONS method of its own, or else none. */
    public Set<String> methodsOfCollection(String decodedPath) {
        List<Route> matching = mapped().stream()
                .filter(route -> pathOf(route).matches(decodedPath))
                .toList();
        PathTemplate best = matching.stream()
                .map(Routes::pathOf)
                .min(PathTemplate.BEST_FIRST)
                .orElse(null);
        List<Route> atPath = matching.stream()
                .filter(route -> best != null && pathOf(route).matchesSamePathsAs(best))
                .toList();
        if (atPath.stream().noneMatch(Route::listsCollection)
                || matching.stream().anyMatch(route -> HttpMethod.OPTIONS.equals(route.httpMethod()))) {
            return Set.of();
        }
        Set<String> methods = new TreeSet<>(Set.of(HttpMethod.HEAD, HttpMethod.OPTIONS));
        atPath.forEach(route -> methods.add(route.httpMethod()));
        return methods;
    }

    private static PathTemplate pathOf(Route mapped) {
        return Objects.requireNonNull(mapped.path());
    }
}
