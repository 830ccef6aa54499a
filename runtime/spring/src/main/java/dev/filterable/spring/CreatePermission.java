package dev.filterable.spring;

import dev.filterable.Schema;
import jakarta.servlet.http.HttpServletRequest;

/**
 * A bean that tells OPTIONS whether the caller may create rows, without which Nautobot lists no choices. With no such
 * bean, nobody may.
 */
@FunctionalInterface
public interface CreatePermission {
    /** Tells whether the request's caller may create rows of a schema. */
    boolean mayCreate(HttpServletRequest request, Schema<?> schema);
}
