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
    private final @Nullable Origin origin;
    private final boolean singleRow;

    /**
     * The request that a query was parsed from, which its envelope and links repeat.
     *
     * @param dialect the request's dialect
     * @param rawQuery the query string, still encoded
     * @param context what it was parsed with; its clock stands still if the parser read the time
     */
    public record Origin(Dialect dialect, String rawQuery, RequestContext context) {}

    private ListQuery(
            Schema<T> schema,
            Filter<T> requested,
            Filter<T> scope,
            List<Sort<T>> order,
            Paging paging,
            Counting counting,
            @Nullable Origin origin,
            boolean singleRow) {
        this.schema = schema;
        this.requested = requested;
        this.scope = scope;
        this.order = List.copyOf(order);
        this.paging = paging;
        this.counting = counting;
        this.origin = origin;
        this.singleRow = singleRow;
    }

    /** Returns the query for all rows that satisfy the filter, in the order of their keys. */
    public static <T> ListQuery<T> of(Schema<T> schema, Filter<T> filter) {
        return new ListQuery<>(schema, filter, Filter.always(), List.of(), Paging.ALL, Counting.MATCHES, null, false);
    }

    /** Returns the query that a dialect's parser has read. */
    public static <T> ListQuery<T> parsed(
            Schema<T> schema, Filter<T> filter, List<Sort<T>> order, Paging paging, Counting counting, Origin origin) {
        return new ListQuery<>(schema, filter, Filter.always(), order, paging, counting, origin, false);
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

    /** Returns the request that it was parsed from, unless it was made in code. */
    public @Nullable Origin origin() {
        return origin;
    }

    /** Returns this query with a condition of the application's own, such as a tenant or a permission. */
    public ListQuery<T> and(Filter<T> condition) {
        return new ListQuery<>(schema, requested, scope.and(condition), order, paging, counting, origin, singleRow);
    }

    /** Returns this query with another filter in place of the one that was asked for. Its scope stays. */
    public ListQuery<T> withFilter(Filter<T> filter) {
        return new ListQuery<>(schema, filter, scope, order, paging, counting, origin, singleRow);
    }

    /** Returns this query with another order. */
    public ListQuery<T> withOrder(List<Sort<T>> keys) {
        return new ListQuery<>(schema, requested, scope, keys, paging, counting, origin, singleRow);
    }

    /** Returns this query with another page. */
    public ListQuery<T> withPaging(Paging page) {
        return new ListQuery<>(schema, requested, scope, order, page, counting, origin, singleRow);
    }

    /** Returns this query with other totals. */
    public ListQuery<T> withCounting(Counting totals) {
        return new ListQuery<>(schema, requested, scope, order, paging, totals, origin, singleRow);
    }

    /**
     * Returns this query for the first matching row alone, with no totals. Its envelope is that row itself, and a back
     * end that finds no row throws an {@link InvalidFilterException} with the status 404.
     */
    public ListQuery<T> asSingleRow() {
        return new ListQuery<>(schema, requested, scope, order, Paging.of(0, 1), Counting.NONE, origin, true);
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
