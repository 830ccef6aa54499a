package dev.filterable.quarkus;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.ext.Provider;

/** Tells the tests which thread ran the customizers, and therefore the parser and its lookups of keys. */
@Provider
public class Threads implements ContainerResponseFilter {
    static final String OF_CUSTOMIZER = "X-Parsed-On";

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        if (request.getProperty(OF_CUSTOMIZER) instanceof String thread) {
            response.getHeaders().putSingle(OF_CUSTOMIZER, thread);
        }
    }
}
