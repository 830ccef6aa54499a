package dev.filterable.jakarta.internal.route;

import dev.filterable.web.ListEndpoint;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one resource method.
 *
 * @param httpMethod null for a method that the runtime made itself
 * @param path null for a method of a sub-resource
 * @param endpoint null unless the method takes a {@code ListQuery}
 * @param pageType {@code ResultPage} or {@code Envelope}, if the method is declared to return either
 */
public record Route(
        ResourceMethod method,
        @Nullable String httpMethod,
        @Nullable PathTemplate path,
        @Nullable ListEndpoint<?> endpoint,
        @Nullable Class<?> pageType) {

    /** Tells whether this is the GET of a whole collection, which OPTIONS describes. */
    public boolean listsCollection() {
        return "GET".equals(httpMethod) && endpoint != null && endpoint.keyVariable() == null;
    }
}
