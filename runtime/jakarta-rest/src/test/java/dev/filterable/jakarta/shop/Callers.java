package dev.filterable.jakarta.shop;

import dev.filterable.RequestContext;
import dev.filterable.contract.Shop;
import dev.filterable.jakarta.RequestContextCustomizer;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.ext.Provider;

@Provider
public class Callers implements RequestContextCustomizer {
    @Override
    public RequestContext customize(RequestContext context, ContainerRequestContext request) {
        return Shop.customize(context, request.getHeaderString(Shop.ROLE_HEADER));
    }
}
