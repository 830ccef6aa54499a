package dev.filterable.jakarta.internal.provider;

import dev.filterable.web.EndpointRequest;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Objects;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.jspecify.annotations.Nullable;

/** Reads the two parts of a request that {@code UriInfo} does not give reliably on Quarkus. */
record QuarkusRequest(ResteasyReactiveRequestContext context) {
    /** Returns null if another implementation serves the request. */
    static @Nullable QuarkusRequest of(ContainerRequestContext request) {
        return request instanceof ResteasyReactiveContainerRequestContext reactive
                        && reactive.getServerRequestContext() instanceof ResteasyReactiveRequestContext context
                ? new QuarkusRequest(context)
                : null;
    }

    /** In a sub-resource, {@code getPathParameters} would make Quarkus take the locator for the matched method. */
    @Nullable
    String pathParameter(String name) {
        return context.getPathParameter(name, false);
    }

    /**
     * Returns the query as it was sent. {@code getRequestUri} throws on characters such as {@code >}, which the server
     * can be told to accept. After a filter has called {@code setRequestUri}, it also turns {@code %26} and {@code %2B}
     * into {@code &} and {@code +}, which would change the rows.
     */
    @Nullable
    String rawQuery() {
        String sent = context.serverRequest().query();
        String current = context.getAbsoluteURI();
        if (current.equals(context.serverRequest().getRequestAbsoluteUri()) || isRewrittenFrom(sent, current)) {
            return sent;
        }
        // A filter has set another query, and only its decoded parameters are intact.
        return EndpointRequest.of(context.getMethod(), "", "", null)
                .withParameters(context.getUriInfo().getQueryParameters())
                .rawQuery();
    }

    /** Tells whether a URI has the query that Quarkus makes of the sent one when a filter changes only the path. */
    private static boolean isRewrittenFrom(@Nullable String sent, String current) {
        try {
            String decoded = sent == null ? null : new URI("?" + sent).getQuery();
            String encodedAgain = new URI(null, null, "/", decoded, null).toASCIIString();
            return Objects.equals(new URI(encodedAgain).getRawQuery(), new URI(current).getRawQuery());
        } catch (URISyntaxException notFromThatQuery) {
            return false;
        }
    }
}
