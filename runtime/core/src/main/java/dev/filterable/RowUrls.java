package dev.filterable;

import org.jspecify.annotations.Nullable;

/**
 * Says where an application serves single rows, so that rows in a response can link to themselves. The Spring starter
 * supplies one from the application's mappings.
 *
 * <pre>{@code
 * RowUrls urls = (schema, key) -> schema == BookFilters.schema() ? "https://example.com/books/" + key : null;
 * }</pre>
 */
@FunctionalInterface
public interface RowUrls {
    /** For an application that serves no single rows. */
    RowUrls NONE = (schema, key) -> null;

    /**
     * Returns the absolute URL of a row, or null for every key if rows of this schema are not served singly.
     *
     * @param schema the row type's {@linkplain Schema#whole whole} schema
     * @param key the row's key, already encoded as one path segment
     */
    @Nullable
    String of(Schema<?> schema, String key);
}
