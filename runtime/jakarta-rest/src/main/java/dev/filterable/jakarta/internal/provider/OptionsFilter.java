package dev.filterable.jakarta.internal.provider;

import dev.filterable.jakarta.internal.route.Routes;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.ext.Provider;
import java.util.Set;

/**
 * Routes OPTIONS on a collection to its GET method, so that it meets that method's security and filters, on that
 * method's thread. {@link RouteFilter} then answers in the method's place. The runtime's own answer would skip them all.
 */
@Provider
@PreMatching
@Priority(Integer.MAX_VALUE)
@ConstrainedTo(RuntimeType.SERVER)
public final class OptionsFilter implements ContainerRequestFilter {
    /** The property that marks a request as OPTIONS, and holds the value of its {@code Allow} header. */
    static final String ALLOWED_METHODS = OptionsFilter.class.getName() + ".allow";

    private final Configuration configuration;

    public OptionsFilter(@Context Configuration configuration) {
        this.configuration = configuration;
    }

    @Override
    public void filter(ContainerRequestContext request) {
        if (!request.getMethod().equals(HttpMethod.OPTIONS) || isPreflight(request)) {
            return;
        }
        Routes routes = Routes.of(configuration);
        if (routes.settings().answerOptions()) {
            String path = request.getUriInfo().getPath();
            Set<String> methods = routes.methodsOfCollection(path.startsWith("/") ? path : "/" + path);
            if (!methods.isEmpty()) {
                request.setProperty(ALLOWED_METHODS, String.join(", ", methods));
                request.setMethod(HttpMethod.GET);
            }
        }
    }

    private static boolean isPreflight(ContainerRequestContext request) {
        return request.getHeaderString("Origin") != null
                && request.getHeaderString("Access-Control-Request-Method") != null;
    }
}
