package dev.filterable.jakarta.internal.provider;

import dev.filterable.ListQuery;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import java.util.Objects;

/**
 * Passes the parsed query to the resource method. The only parameter that Jakarta REST lets a library fill is the
 * entity, so the query takes the entity's place, and the request's body is never read.
 */
final class QueryInterceptor implements ReaderInterceptor {
    @Override
    public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        return context.getType() == ListQuery.class
                ? Objects.requireNonNull(context.getProperty(RouteFilter.QUERY))
                : context.proceed();
    }
}
