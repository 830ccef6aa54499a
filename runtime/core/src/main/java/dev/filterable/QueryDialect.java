package dev.filterable;

import dev.filterable.dialect.DialectDocument;
import dev.filterable.dialect.DialectPage;
import dev.filterable.dialect.DialectRequest;
import dev.filterable.dialect.ErrorBody;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A query language for list endpoints. {@link Dialect} has the five built-in ones. To add your own, implement {@link #id}
 * and {@link #parse}; everything else has a default.
 *
 * <pre>{@code
 * public final class EqualsDialect implements QueryDialect {
 *     public String id() {
 *         return "equals";
 *     }
 *
 *     public void parse(DialectRequest request) {
 *         request.readPageSize("limit", 20, 200);
 *         request.readOffset("offset");
 *         request.readRest((name, value) -> request.where(request.field(name).test(Lookup.EXACT, value)));
 *     }
 * }
 * }</pre>
 *
 * <p>To make a dialect available by name, register it as a {@link java.util.ServiceLoader} provider of this interface.
 * An application serves it only on the endpoints that name it. One instance serves all requests, so it must be
 * thread-safe.
 */
@Experimental
public interface QueryDialect {
    /** Returns the name by which applications choose this dialect: a lower-case letter, then lower-case letters and digits. */
    String id();

    /**
     * Reads a request's parameters, and tells the request its filter, order and page. To parse a query string, call
     * {@code Queries.parse} or a generated {@code parse} method, which call this one.
     */
    void parse(DialectRequest request);

    /** Tells whether filters and rows spell names in camelCase. By default they use the schema's own names. The keys
     * inside a map of custom fields never change. {@link Naming#CAMEL_CASE} applies whatever this returns. */
    default boolean usesCamelCase() {
        return false;
    }

    /**
     * Returns the body of a list response as maps, lists, text, numbers and booleans. By default it holds {@code total},
     * {@code offset}, {@code limit} and {@code results}.
     */
    default Map<String, @Nullable Object> envelope(DialectPage page) {
        Map<String, @Nullable Object> body = new LinkedHashMap<>();
        if (page.hasTotal()) {
            body.put("total", page.total());
        }
        body.put("offset", page.offset());
        body.put("limit", page.limit());
        body.put("results", page.rows());
        return body;
    }

    /** Returns the body to send with {@link InvalidFilterException#status}. By default it is RFC 9457 problem details. */
    default ErrorBody error(InvalidFilterException fault) {
        return ErrorBody.problemDetails(fault);
    }

    /**
     * Returns the body of the response to OPTIONS on a collection. By default it holds a name and a description.
     *
     * @param schema the schema of the rows; an endpoint passes its {@linkplain Schema#withNaming view} for the naming in
     *     force
     * @param mayCreate whether the caller may create rows
     */
    default Map<String, Object> options(Schema<?> schema, RequestContext context, boolean mayCreate) {
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("name", schema.name() + " List");
        body.put("description", schema.description());
        return body;
    }

    /**
     * Adds to the OpenAPI document of a list. Whatever this method leaves out is filled in: the parameters that
     * {@link #parse} reads by name, a table of the fields, and the shapes of the envelope and the error.
     */
    default void describe(DialectDocument document) {}

    /**
     * Writes a query as a query string, encoded and without a {@code ?}. Writing is optional, and by default every query
     * is refused. To follow the server's {@link Settings#naming}, take each name from {@link Member#withNaming}.
     *
     * @param server the context in which the server reads requests
     * @throws UnwritableQueryException if the dialect cannot express exactly this query
     */
    default String write(ListQuery<?> query, RequestContext server) {
        throw new UnwritableQueryException(
                this, query.filter().toString(), "This dialect only reads queries. Implement its write method.");
    }
}
