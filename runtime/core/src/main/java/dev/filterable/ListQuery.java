package dev.filterable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A typed, validated request for a list: a filter, an order and a page. It is immutable.
 *
 * @param <T> the type of the rows
 */
public final class ListQuery<T> {
    private final Schema<T> schema;
    private final Filter<T> requested;
    private final Filter<T> scope;
    private final List<Sort<T>> order;
    private final Paging paging;
    private final Counting counting;
    private final @Nullable Source source;
    private final boolean singleRow;

    /**
     * The request that a query was parsed from, in one of the five built-in dialects. {@link Source} serves all dialects.
     *
     * @param dialect the request's dialect
     * @param rawQuery the query string, still encoded
     * @param context what it was parsed with; its clock stands still if the parser read the time
     */
    public record Origin(Dialect dialect, String rawQuery, RequestContext context) {}

    /** The request that a query was parsed from, with what its response needs. The library implements it. */
    @Experimental
    public interface Source {
        /** Returns the request's dialect. */
        QueryDialect dialect();

        /** Returns the query string, still encoded. */
        String rawQuery();

        /** Returns what the request was parsed with. */
        RequestContext context();

        /** Implements {@link ListQuery#relationsRead}. */
        @Internal
        List<RelationRead> relationsRead(boolean singleRow);
    }

    private ListQuery(
            Schema<T> schema,
            Filter<T> requested,
            Filter<T> scope,
            List<Sort<T>> order,
            Paging paging,
            Counting counting,
            @Nullable Source source,
            boolean singleRow) {
        this.schema = schema;
        this.requested = requested;
        this.scope = scope;
        this.order = List.copyOf(order);
        this.paging = paging;
        this.counting = counting;
        this.source = source;
        this.singleRow = singleRow;
    }

    /** Returns the query for all rows that satisfy the filter, in the order of their keys. */
    public static <T> ListQuery<T> of(Schema<T> schema, Filter<T> filter) {
        return new ListQuery<>(schema, filter, Filter.always(), List.of(), Paging.ALL, Counting.MATCHES, null, false);
    }

    /** Returns a query with these parts, whose response is shaped by the origin's parameters. */
    @Internal
    public static <T> ListQuery<T> parsed(
            Schema<T> schema, Filter<T> filter, List<Sort<T>> order, Paging paging, Counting counting, Origin origin) {
        Source source = origin.dialect().sourceOf(schema, origin.rawQuery(), origin.context());
        return from(source, schema, filter, order, paging, counting);
    }

    /** Returns the query that a dialect's parser has read. */
    @Internal
    @Experimental
    public static <T> ListQuery<T> from(
            Source source, Schema<T> schema, Filter<T> filter, List<Sort<T>> order, Paging paging, Counting counting) {
        return new ListQuery<>(schema, filter, Filter.always(), order, paging, counting, source, false);
    }

    /** Returns the schema of the rows. */
    public Schema<T> schema() {
        return schema;
    }

    /** Returns the whole filter: what was asked for, and all that {@link #and} has added. */
    public Filter<T> filter() {
        return scope instanceof Filter.Constant<T> constant && constant.value() ? requested : scope.and(requested);
    }

    /** Returns what {@link #and} has added, which bounds even a count of the rows before filtering. */
    public Filter<T> scope() {
        return scope;
    }

    /** Returns the order that was asked for, which may be empty. */
    public List<Sort<T>> order() {
        return order;
    }

    /** Returns the order that a back end applies: what was asked for, then the key to break ties. */
    public List<Sort<T>> totalOrder() {
        List<Sort<T>> total = new ArrayList<>(order);
        for (Field<T, ?> key : schema.fields(Trait.KEY)) {
            if (!order.contains(key.ascending()) && !order.contains(key.descending())) {
                total.add(key.ascending());
            }
        }
        return Collections.unmodifiableList(total);
    }

    /** Returns the page that was asked for. */
    public Paging paging() {
        return paging;
    }

    /** Returns the totals that the answer needs. */
    public Counting counting() {
        return counting == Counting.NONE && paging.mode() == Paging.Mode.LAST ? Counting.MATCHES : counting;
    }

    /** Returns the request that it was parsed from, or null if it was made in code or its dialect is not built in. */
    public @Nullable Origin origin() {
        return source != null && source.dialect() instanceof Dialect builtIn
                ? new Origin(builtIn, source.rawQuery(), source.context())
                : null;
    }

    /** Returns the request that it was parsed from, in any dialect, or null if it was made in code. */
    @Experimental
    public @Nullable Source source() {
        return source;
    }

    /**
     * Returns the relations that the response will follow, so that a back end can load them for all rows at once. A query
     * that was made in code has none.
     */
    @Experimental
    public List<RelationRead> relationsRead() {
        return source == null ? List.of() : source.relationsRead(singleRow);
    }

    /** Returns a member's name under the {@link Naming} of this query's request, for a message to the caller. */
    @Experimental
    public String nameOf(Member<?> member) {
        Naming naming =
                source == null ? Naming.DIALECT : source.context().settings().naming();
        return member.withNaming(naming).name();
    }

    /** Returns the exception with which a back end refuses this query. It is answered in the request's dialect. */
    @Experimental
    public InvalidFilterException invalid(List<Problem> problems) {
        return new InvalidFilterException(source == null ? null : source.dialect(), problems);
    }

    /** Returns this query with a condition of the application's own, such as a tenant or a permission. */
    public ListQuery<T> and(Filter<T> condition) {
        return new ListQuery<>(schema, requested, scope.and(condition), order, paging, counting, source, singleRow);
    }

    /** Returns this query with another filter in place of the one that was asked for. Its scope stays. */
    public ListQuery<T> withFilter(Filter<T> filter) {
        return new ListQuery<>(schema, filter, scope, order, paging, counting, source, singleRow);
    }

    /** Returns this query with another order. */
    public ListQuery<T> withOrder(List<Sort<T>> keys) {
        return new ListQuery<>(schema, requested, scope, keys, paging, counting, source, singleRow);
    }

    /** Returns this query with another page. */
    public ListQuery<T> withPaging(Paging page) {
        return new ListQuery<>(schema, requested, scope, order, page, counting, source, singleRow);
    }

    /** Returns this query with other totals. */
    public ListQuery<T> withCounting(Counting totals) {
        return new ListQuery<>(schema, requested, scope, order, paging, totals, source, singleRow);
    }

    /**
     * Returns this query for the first matching row alone, with no totals. Its envelope is that row itself, and a back
     * end that finds no row throws an {@link InvalidFilterException} with the status 404.
     */
    public ListQuery<T> asSingleRow() {
        return new ListQuery<>(schema, requested, scope, order, Paging.of(0, 1), Counting.NONE, source, true);
    }

    /** Tells whether it asks for {@linkplain #asSingleRow a single row} rather than a list. */
    public boolean isSingleRow() {
        return singleRow;
    }

    @Override
    public String toString() {
        return schema.name() + " where " + filter() + ", ordered by " + totalOrder() + ", "
                + (singleRow ? "a single row" : paging);
    }
}
