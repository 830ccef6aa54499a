package dev.filterable.jakarta.shop;

import dev.filterable.Schema;
import dev.filterable.contract.Shop;
import dev.filterable.jakarta.CreatePermission;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.ext.Provider;

@Provider
public class Editors implements CreatePermission {
    @Override
    public boolean mayCreate(ContainerRequestContext request, Schema<?> schema) {
        return Shop.mayCreate(request.getHeaderString(Shop.ROLE_HEADER));
    }
}
