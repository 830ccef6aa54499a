package dev.filterable.jakarta.internal.provider;

import dev.filterable.RequestContext;
import dev.filterable.jakarta.CreatePermission;
import dev.filterable.jakarta.RequestContextCustomizer;
import dev.filterable.jakarta.internal.route.ApplicationSettings;
import dev.filterable.jakarta.internal.route.Route;
import dev.filterable.web.EndpointRequest;
import dev.filterable.web.EndpointResponse;
import dev.filterable.web.ListEndpoint;
import dev.filterable.web.UnknownDialectException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import java.nio.charset.StandardCharsets;
import java.security.Principal;
import org.jspecify.annotations.Nullable;

/** The last filter before one resource method. It parses a list method's query, or answers OPTIONS in its place. */
final class RouteFilter implements ContainerRequestFilter {
    /** The property of a request that holds its {@link Route}. */
    static final String ROUTE = RouteFilter.class.getName() + ".route";

    /** The property of a request that holds its parsed query. */
    static final String QUERY = RouteFilter.class.getName() + ".query";

    private final Route route;
    private final ApplicationSettings settings;

    RouteFilter(Route route, ApplicationSettings settings) {
        this.route = route;
        this.settings = settings;
    }

    @Override
    public void filter(ContainerRequestContext request) {
        request.setProperty(ROUTE, route);
        ListEndpoint<?> endpoint = route.endpoint();
        try {
            if (request.getProperty(OptionsFilter.ALLOWED_METHODS) instanceof String allowed) {
                request.abortWith(options(request, route.listsCollection() ? endpoint : null)
                        .header(HttpHeaders.ALLOW, allowed)
                        .build());
            } else if (endpoint != null) {
                EndpointRequest described = describe(request, endpoint);
                request.setProperty(QUERY, endpoint.parse(described, contextOf(request)));
            }
        } catch (UnknownDialectException unknown) {
            request.abortWith(Response.status(Response.Status.NOT_FOUND)
                    .type(MediaType.TEXT_PLAIN_TYPE)
                    .entity(unknown.getMessage())
                    .build());
        }
    }

    private Response.ResponseBuilder options(ContainerRequestContext request, @Nullable ListEndpoint<?> collection) {
        if (collection == null) {
            return Response.ok();
        }
        EndpointRequest described = describe(request, collection);
        boolean mayCreate = request.getProperty(CreatePermission.class.getName()) instanceof CreatePermission permission
                && permission.mayCreate(request, collection.schema());
        EndpointResponse description = collection.options(described, contextOf(request), mayCreate);
        Response.ResponseBuilder response =
                Response.status(description.status()).entity(description.body().getBytes(StandardCharsets.UTF_8));
        description.headers().forEach(response::header);
        return response;
    }

    /** Refuses an unknown dialect before any of the application's customizers run. */
    private EndpointRequest describe(ContainerRequestContext request, ListEndpoint<?> endpoint) {
        EndpointRequest described = Requests.describe(request, route);
        endpoint.dialect(described);
        return described;
    }

    private RequestContext contextOf(ContainerRequestContext request) {
        SecurityContext security = request.getSecurityContext();
        Principal principal = security == null ? null : security.getUserPrincipal();
        RequestContext context = settings.context().withCaller(principal == null ? null : principal.getName());

        String property = RequestContextCustomizer.class.getName();
        Object customizers = request.getProperty(property);
        // A customizer that comes later finds this and fails, so that it is never skipped in silence.
        request.setProperty(property, "applied");
        return customizers instanceof RequestContextCustomizer chain ? chain.customize(context, request) : context;
    }
}
