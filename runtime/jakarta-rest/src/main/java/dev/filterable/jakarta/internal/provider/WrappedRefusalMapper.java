package dev.filterable.jakarta.internal.provider;

import dev.filterable.InvalidFilterException;
import dev.filterable.web.EndpointResponse;
import jakarta.annotation.Priority;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Providers;
import java.util.Objects;
import org.glassfish.jersey.spi.ExtendedExceptionMapper;

/**
 * Finds a refusal among the causes of an exception on Jersey, which does not even unwrap the
 * {@code CompletionException} of an asynchronous method. A standard mapper cannot decline an exception, so it would take
 * all other exceptions away from the application's catch-all mapper.
 */
@Priority(1)
public final class WrappedRefusalMapper implements ExtendedExceptionMapper<RuntimeException> {
    private final Providers providers;

    public WrappedRefusalMapper(@Context Providers providers) {
        this.providers = providers;
    }

    /** A {@code WebApplicationException} carries the response that the application wants. */
    @Override
    public boolean isMappable(RuntimeException thrown) {
        return !(thrown instanceof WebApplicationException) && EndpointResponse.faultIn(thrown) != null;
    }

    @Override
    public Response toResponse(RuntimeException thrown) {
        InvalidFilterException fault = Objects.requireNonNull(EndpointResponse.faultIn(thrown));
        return providers.getExceptionMapper(InvalidFilterException.class).toResponse(fault);
    }
}
