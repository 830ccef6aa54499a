package dev.filterable.spring;

import dev.filterable.RequestContext;
import jakarta.servlet.http.HttpServletRequest;

/**
 * A bean that adjusts what each request is parsed with: its caller, access, key lookup, custom fields or settings.
 * Several run in the order of their {@code @Order}.
 */
@FunctionalInterface
public interface RequestContextCustomizer {
    /**
     * Returns the context to use.
     *
     * @param context the {@code filterable.*} settings, with the request's principal as the caller
     */
    RequestContext customize(RequestContext context, HttpServletRequest request);
}
