package dev.filterable;

import dev.filterable.internal.util.TopN;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** The back end for rows that the application holds in a collection. */
public final class InMemory {
    private InMemory() {}

    /**
     * Filters, orders and pages the rows. Rows whose type has no key keep their order among ties.
     *
     * @throws InvalidFilterException if the request named a page past the end, or a single row that is not there
     */
    public static <T> ResultPage<T> list(ListQuery<T> query, Iterable<? extends T> rows) {
        Predicate<T> matches = RowPredicates.forOnePass(query.filter());
        Paging paging = query.paging();
        long wanted = paging.mode() == Paging.Mode.LAST
                ? Integer.MAX_VALUE
                : Math.min(paging.offset(), Integer.MAX_VALUE) + paging.limit();
        TopN<T> first = new TopN<>(RowOrder.of(query.totalOrder()), wanted);
        long total = 0;
        for (T row : rows) {
            if (matches.test(row)) {
                total++;
                first.offer(row);
            }
        }
        List<T> ordered = first.inOrder();
        int start = (int) Math.min(paging.offsetGiven(total), ordered.size());
        List<T> page = ordered.subList(start, (int) Math.min((long) start + paging.limit(), ordered.size()));
        return query.counting() == Counting.MATCHES_AND_COLLECTION
                ? ResultPage.of(query, page, total, count(query.scope(), rows))
                : ResultPage.of(query, page, total);
    }

    /** Returns a filter as a test of rows, which is worth keeping for many of them. */
    public static <T> Predicate<T> predicate(Filter<T> filter) {
        return RowPredicates.reusable(filter);
    }

    /** Returns a check of keys against the rows that the function gives for each schema. */
    public static KeyLookup keys(Function<Schema<?>, Iterable<?>> rowsOf) {
        return new KeyLookup() {
            @Override
            public <R> Set<Object> existing(Schema<R> schema, Field<R, ?> key, Set<Object> candidates) {
                Set<Object> found = new HashSet<>();
                for (Object row : rowsOf.apply(schema)) {
                    Object value = key.valueOf(schema.rowType().cast(row));
                    if (value != null && candidates.contains(value)) {
                        found.add(value);
                    }
                }
                return found;
            }
        };
    }

    private static <T> long count(Filter<T> filter, Iterable<? extends T> rows) {
        Predicate<T> matches = RowPredicates.forOnePass(filter);
        long count = 0;
        for (T row : rows) {
            if (matches.test(row)) {
                count++;
            }
        }
        return count;
    }
}
