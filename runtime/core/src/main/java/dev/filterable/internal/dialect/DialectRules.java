package dev.filterable.internal.dialect;

import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.RelationRead;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.internal.openapi.ApiDocument;
import dev.filterable.internal.render.Listing;
import dev.filterable.internal.render.RequestView;
import dev.filterable.internal.render.RowShape;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.write.DialectWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One dialect, as a server speaks it. */
public interface DialectRules {
    /** Reads a request, or throws {@link InvalidFilterException} with all that is wrong. */
    ListQuery<Object> parse(Request request);

    /** Returns the dialect as a client speaks it. */
    DialectWriter writer();

    /** Returns the body of a list response. */
    Map<String, @Nullable Object> envelope(Listing listing);

    /** Returns the function that shows one row, in a list or by itself. */
    Function<Object, Map<String, @Nullable Object>> row(Listing listing);

    /** Fills in the OpenAPI document of a list. */
    void describe(ApiDocument document);

    /** Fills in the OpenAPI document of a single row. */
    void describeRow(ApiDocument document);

    /** Returns the relations that {@link #row} follows. */
    default List<RelationRead> relationsRead(RequestView request) {
        return RowShape.relationsAmong(RowShape.shown(request.schema(), request.access()));
    }

    /** Returns the body of a refusal. It stays small however many problems there are. */
    Map<String, Object> error(InvalidFilterException fault);

    /** Returns the body of the 404 for a single row. By default it is that of Django REST Framework. */
    default Map<String, Object> rowNotFound(InvalidFilterException fault) {
        return Map.of("detail", "Not found.");
    }

    /** Returns the body of a response to OPTIONS, for the dialects that fix one and the others alike. */
    default Map<String, Object> options(Schema<Object> schema, RequestContext context, boolean mayCreate) {
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("name", schema.name() + " List");
        body.put("description", schema.description());
        return body;
    }
}
