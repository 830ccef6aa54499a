package dev.filterable.internal.dialect;

import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.internal.openapi.ApiDocument;
import dev.filterable.internal.request.PagingParameters;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.write.DialectWriter;
import java.util.Map;
import java.util.Set;

/** What one constant of {@link dev.filterable.Dialect} does. */
public interface DialectRules {
    /** Reads a request, and reports to it all that is wrong. The query counts only if nothing is. */
    ListQuery<Object> parse(Request request);

    /** Returns the parameters whose values name fields. An unknown field there does not make the parameter unknown. */
    default Set<String> parametersThatNameFields() {
        return Set.of();
    }

    /** Returns the parameters that choose the page and the order for a request. */
    PagingParameters paging(Request request);

    /** Returns the dialect as a client speaks it. */
    DialectWriter writer();

    /** Fills in the OpenAPI document of a list. */
    void describe(ApiDocument document);

    /** Fills in the OpenAPI document of a single row. */
    void describeRow(ApiDocument document);

    /** Returns the body of a refusal. It stays small however many problems there are. */
    Map<String, Object> error(InvalidFilterException fault);

    /** Returns the body of the 404 for a single row. By default it is that of Django REST Framework. */
    default Map<String, Object> rowNotFound(InvalidFilterException fault) {
        return Map.of("detail", "Not found.");
    }

    /** Returns the body of a response to OPTIONS, given the default one, which it may change. */
    default Map<String, Object> options(
            Map<String, Object> body, Schema<Object> schema, RequestContext context, boolean mayCreate) {
        return body;
    }
}
