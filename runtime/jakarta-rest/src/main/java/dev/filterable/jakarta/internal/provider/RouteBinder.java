package dev.filterable.jakarta.internal.provider;

import dev.filterable.jakarta.internal.route.Route;
import dev.filterable.jakarta.internal.route.Routes;
import dev.filterable.jakarta.internal.route.Runtimes;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Provider;

/** Checks each resource method at start-up, and gives it its {@link RouteFilter}. */
@Provider
@ConstrainedTo(RuntimeType.SERVER)
public final class RouteBinder implements DynamicFeature {
    private static final int FIRST = 1;
    private static final int PARSING = Integer.MAX_VALUE - 1;

    @Override
    public void configure(ResourceInfo resource, FeatureContext context) {
        Routes routes = Routes.of(context.getConfiguration());
        Route route = routes.add(resource.getResourceClass(), resource.getResourceMethod());
        // The application's filters come first, so that a caller whom they refuse learns no field names or keys.
        context.register(new RouteFilter(route, routes.settings()), PARSING);
        if (route.endpoint() != null) {
            context.register(new QueryInterceptor(), FIRST);
        }
        if (route.endpoint() != null && Runtimes.QUARKUS) {
            context.register(new QuarkusThreads.ToWorker(), PARSING - 1);
            context.register(new QuarkusThreads.BackToEventLoop(), PARSING + 1);
        }
    }
}
