package dev.filterable.rest;

import dev.filterable.Access;
import dev.filterable.Experimental;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Naming;
import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Renaming;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.term.RowKeys;
import org.jspecify.annotations.Nullable;

/**
 * Reads a request for one row, such as {@code GET /books/7}. Any back end answers the query as it answers a list.
 *
 * <pre>{@code
 * ListQuery<Book> query = SingleRows.parse(BookFilters.schema(), Dialect.AWX, "7", rawQuery, context);
 * String json = Responses.json(Envelope.of(InMemory.list(query, books)).body(url));
 * }</pre>
 */
public final class SingleRows {
    private SingleRows() {}

    /**
     * Returns the {@linkplain ListQuery#asSingleRow single-row query} for a key or a UUID. The key is part of the
     * query's {@linkplain ListQuery#scope scope}. If it is malformed, or hidden from the caller, no row matches.
     *
     * @param key the path segment that names the row, after percent-decoding
     * @param rawQuery the query string, which is read as that of a list; null counts as empty
     * @throws InvalidFilterException with all that is wrong with the query string
     */
    @SuppressWarnings("unchecked") // The filter is built from the members of this very schema.
    public static <T> ListQuery<T> parse(
            Schema<T> schema, QueryDialect dialect, String key, @Nullable String rawQuery, RequestContext context) {
        Filter<Object> hasKey = RowKeys.filter(key, new Request(Members.erased(schema), dialect, "", context));
        return Queries.parse(schema, dialect, rawQuery, context)
                .and((Filter<T>) Renaming.filter(hasKey, Naming.DIALECT))
                .asSingleRow();
    }

    /** Returns the field whose value names a row in its link, or null if the caller cannot name single rows. */
    @Experimental
    public static @Nullable Field<?, ?> keyField(Schema<?> schema, Access access) {
        return RowKeys.inLinks(Members.erased(schema), access);
    }
}
