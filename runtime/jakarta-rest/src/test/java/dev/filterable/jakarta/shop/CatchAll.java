package dev.filterable.jakarta.shop;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;

@Provider
public class CatchAll implements ExceptionMapper<RuntimeException> {
    @Override
    public Response toResponse(RuntimeException thrown) {
        if (thrown instanceof WebApplicationException ofTheRuntime) {
            return ofTheRuntime.getResponse();
        }
        return Response.serverError()
                .type(MediaType.TEXT_PLAIN)
                .entity("caught " + thrown.getMessage())
                .build();
    }
}
