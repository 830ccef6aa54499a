package dev.filterable.jakarta;

import dev.filterable.Experimental;
import dev.filterable.RequestContext;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import java.util.Objects;

/**
 * A provider that adjusts what each list request is parsed with: its caller, access, key lookup, custom fields or
 * settings. It is a request filter, so you register it, order it with {@code @Priority} and bind it to methods as you
 * would any other. {@link #customize} is called only for list methods, after all of the request's filters have run.
 *
 * <pre>{@code
 * @Provider
 * public class Guests implements RequestContextCustomizer {
 *     public RequestContext customize(RequestContext context, ContainerRequestContext request) {
 *         return request.getSecurityContext().isUserInRole("staff") ? context : context.withAccess(GUESTS);
 *     }
 * }
 * }</pre>
 */
@Experimental
public interface RequestContextCustomizer extends ContainerRequestFilter {
    /**
     * Returns the context to use.
     *
     * @param context the {@code filterable.*} settings, with the request's principal as the caller
     */
    RequestContext customize(RequestContext context, ContainerRequestContext request);

    /** Attaches this customizer to the request, after those that are attached already. Do not override it. */
    @Override
    default void filter(ContainerRequestContext request) {
        String property = RequestContextCustomizer.class.getName();
        Object earlier = request.getProperty(property);
        if (earlier != null && !(earlier instanceof RequestContextCustomizer)) {
            throw new IllegalStateException(
                    getClass().getName() + " ran after the query was parsed. Give it a smaller @Priority number.");
        }
        RequestContextCustomizer chain = (context, current) -> Objects.requireNonNull(
                customize(
                        earlier instanceof RequestContextCustomizer first ? first.customize(context, current) : context,
                        current),
                () -> getClass().getName() + " returned null. Return the context that it was given to change nothing.");
        request.setProperty(property, chain);
    }
}
