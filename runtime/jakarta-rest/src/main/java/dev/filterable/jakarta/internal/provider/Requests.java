package dev.filterable.jakarta.internal.provider;

import dev.filterable.jakarta.internal.route.Route;
import dev.filterable.jakarta.internal.route.Runtimes;
import dev.filterable.web.EndpointRequest;
import dev.filterable.web.ListEndpoint;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.UriInfo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Translates a Jakarta REST request for the framework-free endpoint. */
final class Requests {
    private Requests() {}

    static EndpointRequest describe(ContainerRequestContext request, @Nullable Route route) {
        UriInfo uri = request.getUriInfo();
        QuarkusRequest quarkus = Runtimes.QUARKUS ? QuarkusRequest.of(request) : null;
        String query = quarkus == null ? uri.getRequestUri().getRawQuery() : quarkus.rawQuery();

        Map<String, String> variables = new HashMap<>();
        for (String name : variablesOf(route == null ? null : route.endpoint())) {
            String value = quarkus == null ? uri.getPathParameters().getFirst(name) : quarkus.pathParameter(name);
            if (value == null) {
                throw new IllegalStateException(Objects.requireNonNull(route).method() + " reads {" + name
                        + "}, which its path lacks. Add it to the path, or name another in @ByKey or @Speaks.");
            }
            variables.put(name, value);
        }

        String url = uri.getAbsolutePath().toASCIIString();
        String base = uri.getBaseUri().toASCIIString().replaceFirst("/$", "");
        // A filter may have moved the request out of the base. Its template then says nothing about its path.
        boolean isBelowBase = url.startsWith(base);
        int pathStart = isBelowBase ? base.length() : url.indexOf('/', url.indexOf("//") + 2);
        String template = isBelowBase && route != null && route.path() != null
                ? route.path().text()
                : "";
        return EndpointRequest.of(request.getMethod(), url.substring(0, pathStart), url.substring(pathStart), query)
                .withRoute(template, variables);
    }

    private static List<String> variablesOf(@Nullable ListEndpoint<?> endpoint) {
        return endpoint == null
                ? List.of()
                : Stream.of(endpoint.dialectVariable(), endpoint.keyVariable())
                        .filter(Objects::nonNull)
                        .toList();
    }
}
