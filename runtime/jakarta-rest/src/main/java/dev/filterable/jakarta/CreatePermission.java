package dev.filterable.jakarta;

import dev.filterable.Experimental;
import dev.filterable.Schema;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;

/**
 * A provider that tells OPTIONS whether the caller may create rows. Nautobot lists a field's choices only to such
 * callers, and without this provider there are none. Register it as you would any request filter.
 */
@Experimental
public interface CreatePermission extends ContainerRequestFilter {
    /** Tells whether the request's caller may create rows of a schema. */
    boolean mayCreate(ContainerRequestContext request, Schema<?> schema);

    /** Attaches this permission to the request. Do not override it. */
    @Override
    default void filter(ContainerRequestContext request) {
        request.setProperty(CreatePermission.class.getName(), this);
    }
}
