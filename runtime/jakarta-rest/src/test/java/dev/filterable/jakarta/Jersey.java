package dev.filterable.jakarta;

import dev.filterable.contract.Client;
import dev.filterable.contract.Shop;
import dev.filterable.jakarta.shop.Callers;
import dev.filterable.jakarta.shop.CatchAll;
import dev.filterable.jakarta.shop.Editors;
import dev.filterable.jakarta.shop.ShopResource;
import jakarta.annotation.Priority;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.config.PropertyNamingStrategy;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.ext.ContextResolver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.security.Principal;
import java.util.HashMap;
import java.util.Map;
import org.glassfish.grizzly.http.server.HttpServer;
import org.glassfish.jersey.grizzly2.httpserver.GrizzlyHttpServerFactory;
import org.glassfish.jersey.server.ResourceConfig;

/** A Jersey application with JSON-B, on a loopback port. Nothing here registers Filterable: Jersey loads it as a service. */
record Jersey(HttpServer server, URI url) implements AutoCloseable {
    static Jersey shop(Map<String, String> settings, String root) {
        ResourceConfig application =
                new ResourceConfig(ShopResource.class, Callers.class, Editors.class, CatchAll.class);
        return start(application.addProperties(new HashMap<>(settings)), root);
    }

    static Jersey start(ResourceConfig application, String root) {
        application.register(SignIn.class).register(UpperCamelCase.class);
        HttpServer server = GrizzlyHttpServerFactory.createHttpServer(
                URI.create("http://127.0.0.1:0" + root + "/"), application, false);
        server.getServerConfiguration().setAllowPayloadForUndefinedHttpMethods(true);
        try {
            server.start();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        int port = server.getListeners().iterator().next().getPort();
        return new Jersey(server, URI.create("http://127.0.0.1:" + port + root));
    }

    Client client() {
        return new Client(url);
    }

    @Override
    public void close() {
        server.shutdownNow();
    }

    /** A user has the one role that is their name. */
    @Priority(Priorities.AUTHENTICATION)
    public static class SignIn implements ContainerRequestFilter {
        @Override
        public void filter(ContainerRequestContext request) {
            String user = request.getHeaderString(Shop.USER_HEADER);
            if (user != null) {
                request.setSecurityContext(new SignedIn(user));
            }
        }
    }

    private record SignedIn(String user) implements SecurityContext {
        @Override
        public Principal getUserPrincipal() {
            return () -> user;
        }

        @Override
        public boolean isUserInRole(String role) {
            return role.equals(user);
        }

        @Override
        public boolean isSecure() {
            return false;
        }

        @Override
        public String getAuthenticationScheme() {
            return BASIC_AUTH;
        }
    }

    public static class UpperCamelCase implements ContextResolver<Jsonb> {
        private final Jsonb jsonb = JsonbBuilder.create(
                new JsonbConfig().withPropertyNamingStrategy(PropertyNamingStrategy.UPPER_CAMEL_CASE));

        @Override
        public Jsonb getContext(Class<?> type) {
            return jsonb;
        }
    }
}
