package dev.filterable.rest;

import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.internal.util.Json;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The bodies that a list endpoint sends besides its {@link Envelope}. For a dialect that is not built in, call
 * {@link QueryDialect#error} and {@link QueryDialect#options}.
 */
public final class Responses {
    private Responses() {}

    /** Returns a dialect's error body, to send with {@link InvalidFilterException#status}. */
    public static Map<String, Object> error(Dialect dialect, InvalidFilterException fault) {
        return dialect.error(fault).content();
    }

    /**
     * Returns a dialect's answer to OPTIONS on a collection.
     *
     * @param mayCreate whether the caller may create rows, without which Nautobot lists no choices
     */
    public static Map<String, Object> options(
            Dialect dialect, Schema<?> schema, RequestContext context, boolean mayCreate) {
        return dialect.options(schema, context, mayCreate);
    }

    /** Writes a body as JSON, for a server with no JSON library. An object of another class is written as its text. */
    public static String json(Map<String, ? extends @Nullable Object> body) {
        return Json.write(body);
    }
}
