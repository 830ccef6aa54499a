package dev.filterable.rest;

import dev.filterable.Counting;
import dev.filterable.Dialect;
import dev.filterable.Experimental;
import dev.filterable.Filter;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.UnwritableQueryException;
import dev.filterable.internal.kit.PagingProbe;
import dev.filterable.internal.kit.QueryParser;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Renaming;
import dev.filterable.internal.request.PagingParameters;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.url.QueryString;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes query strings. The generated {@code parse} and {@code validate} methods call this class. To write
 * for a vendor's real product, use {@link TargetServer}.
 */
public final class Queries {
    private Queries() {}

    /**
     * Reads a request.
     *
     * @param rawQuery the query string, still encoded and without its {@code ?}; null counts as empty
     * @throws InvalidFilterException with all that is wrong
     */
    public static <T> ListQuery<T> parse(
            Schema<T> schema, Dialect dialect, @Nullable String rawQuery, RequestContext context) {
        return parse(schema, (QueryDialect) dialect, rawQuery, context);
    }

    /** As {@link #parse(Schema, Dialect, String, RequestContext)}, in any dialect. */
    @Experimental
    @SuppressWarnings("unchecked") // The query is built from the members of this very schema.
    public static <T> ListQuery<T> parse(
            Schema<T> schema, QueryDialect dialect, @Nullable String rawQuery, RequestContext context) {
        Request request = new Request(Members.erased(schema), dialect, rawQuery == null ? "" : rawQuery, context);
        return (ListQuery<T>) Renaming.declared(QueryParser.parse(request));
    }

    /** Returns all that is wrong with a request: nothing, if {@link #parse} accepts it. */
    public static List<Problem> validate(
            Schema<?> schema, Dialect dialect, @Nullable String rawQuery, RequestContext context) {
        return validate(schema, (QueryDialect) dialect, rawQuery, context);
    }

    /** As {@link #validate(Schema, Dialect, String, RequestContext)}, in any dialect. */
    @Experimental
    public static List<Problem> validate(
            Schema<?> schema, QueryDialect dialect, @Nullable String rawQuery, RequestContext context) {
        try {
            parse(schema, dialect, rawQuery, context);
            return List.of();
        } catch (InvalidFilterException invalid) {
            return invalid.problems();
        }
    }

    /**
     * Tells whether a query parameter means something to the dialect, as a filter or as one of its reserved parameters. If
     * it does not, an application can take the name as one of its {@linkplain dev.filterable.Settings#withOwnParameters own}. A parameter
     * that the dialect accepts and ignores counts as the dialect's.
     */
    @Experimental
    public static boolean isDialectParameter(
            Schema<?> schema, QueryDialect dialect, String name, RequestContext context) {
        Request request = new Request(Members.erased(schema), dialect, QueryString.encode(name) + "=1", context);
        try {
            return QueryParser.knowsParameter(name, request);
        } catch (InvalidFilterException pastALimit) {
            return true;
        }
    }

    /** Returns the names of the parameters that choose the page and the order, under the context's settings. */
    @Experimental
    public static List<String> pagingParameters(Schema<?> schema, QueryDialect dialect, RequestContext context) {
        PagingParameters springData = PagingParameters.springData(context.settings());
        return (springData != null ? springData : PagingProbe.of(Members.erased(schema), dialect, context)).names();
    }

    /**
     * Writes a filter alone, so that the server applies its default order and page.
     *
     * @return the query string, encoded and without a {@code ?}; empty if the filter keeps every row
     * @throws UnwritableQueryException if the dialect cannot say exactly this
     */
    public static <T> String write(Dialect dialect, Schema<T> schema, Filter<T> filter) {
        return write(dialect, ListQuery.of(schema, filter).withCounting(Counting.NONE));
    }

    /**
     * Writes a query's whole filter, its order and its page, for a server with the default settings. A query that was
     * parsed in another dialect is thereby translated.
     *
     * @return the query string, encoded and without a {@code ?}
     * @throws UnwritableQueryException if the dialect cannot say exactly this
     */
    public static String write(Dialect dialect, ListQuery<?> query) {
        return write(dialect, query, RequestContext.defaults());
    }

    /**
     * Writes a query for a server with its own page sizes, limits, registered custom fields or narrowed access.
     *
     * @param server the context in which that server reads requests
     * @return the query string, encoded and without a {@code ?}
     * @throws UnwritableQueryException if the dialect cannot say exactly this
     */
    public static String write(Dialect dialect, ListQuery<?> query, RequestContext server) {
        return dialect.write(query, server);
    }
}
