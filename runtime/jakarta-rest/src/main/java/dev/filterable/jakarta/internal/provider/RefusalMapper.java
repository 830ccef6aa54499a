package dev.filterable.jakarta.internal.provider;

import dev.filterable.InvalidFilterException;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;

/**
 * Answers a bad query, unless the application has a mapper of its own for it. A mapper cannot see the request, so it
 * leaves the dialect's body to {@link PageFilter}.
 */
@Provider
@Priority(Priorities.USER + 1000)
@ConstrainedTo(RuntimeType.SERVER)
public final class RefusalMapper implements ExceptionMapper<InvalidFilterException> {
    /** The entity that stands for a body that is still to be written. */
    record Refusal(InvalidFilterException fault) {}

    @Override
    public Response toResponse(InvalidFilterException fault) {
        return Response.status(fault.status()).entity(new Refusal(fault)).build();
    }
}
