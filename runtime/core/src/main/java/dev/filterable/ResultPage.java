package dev.filterable;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One page of the rows that a query matches, with its totals.
 *
 * @param <T> the type of the rows
 */
public final class ResultPage<T> {
    private static final long NOT_COUNTED = -1;

    private final ListQuery<T> query;
    private final List<T> rows;
    private final boolean hasNext;
    private final long total;
    private final long collectionSize;
    private final @Nullable RelatedRows relatedRows;
    private final @Nullable ResultPage<?> mappedFrom;
    private final @Nullable LongSupplier lateCount;

    private ResultPage(ListQuery<T> query, List<? extends T> rows, boolean hasNext, long total, long collectionSize) {
        if (rows.isEmpty()) {
            requireMayBeEmpty(query);
        }
        this.query = query;
        this.rows = List.copyOf(rows);
        this.hasNext = hasNext;
        this.total = total;
        this.collectionSize = collectionSize;
        this.relatedRows = null;
        this.mappedFrom = null;
        this.lateCount = null;
    }

    private static void requireMayBeEmpty(ListQuery<?> query) {
        Paging paging = query.paging();
        if (query.isSingleRow()) {
            throw notFound(query, "", "There is no such " + query.schema().name() + ".");
        } else if (query.source() != null && paging.mode() == Paging.Mode.NUMBERED && paging.offset() > 0) {
            throw notFound(query, "page", "That page is past the end. Ask for an earlier one, or 'last'.");
        }
    }

    private static InvalidFilterException notFound(ListQuery<?> query, String parameter, String message) {
        return query.invalid(List.of(new Problem(Problem.Code.PAGE_NOT_FOUND, parameter, message)));
    }

    @SuppressWarnings("unchecked") // A mapped page keeps the query of the rows that were listed.
    private ResultPage(
            ResultPage<?> page,
            List<T> rows,
            @Nullable RelatedRows relatedRows,
            @Nullable ResultPage<?> mappedFrom,
            @Nullable LongSupplier lateCount) {
        this.query = (ListQuery<T>) page.query;
        this.rows = rows;
        this.hasNext = page.hasNext;
        this.total = page.total;
        this.collectionSize = page.collectionSize;
        this.relatedRows = relatedRows;
        this.mappedFrom = mappedFrom;
        this.lateCount = lateCount;
    }

    /**
     * Returns a back end's answer, with the number of matches on all pages.
     *
     * @throws InvalidFilterException if the request named a page past the end, or a single row that is not there
     */
    public static <T> ResultPage<T> of(ListQuery<T> query, List<? extends T> rows, long total) {
        return of(query, rows, total, query.filter().equals(query.scope()) ? total : NOT_COUNTED);
    }

    /**
     * Returns a back end's answer, also with the number of rows in the query's {@link ListQuery#scope scope}.
     *
     * @throws InvalidFilterException if the request named a page past the end, or a single row that is not there
     */
    public static <T> ResultPage<T> of(ListQuery<T> query, List<? extends T> rows, long total, long collectionSize) {
        boolean hasNext = query.paging().offsetGiven(total) < total - rows.size();
        return new ResultPage<>(query, rows, hasNext, total, collectionSize);
    }

    /**
     * Returns a back end's answer to a query that needs no total.
     *
     * @throws InvalidFilterException if the request named a page past the end, or a single row that is not there
     */
    public static <T> ResultPage<T> uncounted(ListQuery<T> query, List<? extends T> rows, boolean hasNext) {
        return new ResultPage<>(query, rows, hasNext, NOT_COUNTED, NOT_COUNTED);
    }

    /** Returns this page with a rule for which related rows its envelope shows. The rows themselves are not changed. */
    public ResultPage<T> withRelatedRows(RelatedRows rule) {
        return new ResultPage<>(this, rows, rule, mappedFrom, lateCount);
    }

    /** Returns this page with a way for {@link #total} to count the matches, in case they were not counted with it. */
    @Internal
    @Experimental
    public ResultPage<T> withLateCount(LongSupplier count) {
        return new ResultPage<>(this, rows, relatedRows, mappedFrom, count);
    }

    /**
     * Returns this page with each row replaced by what the function gives, such as your own DTO. The function runs now,
     * so inside a transaction it can read lazy data. The paging and the totals stay the same, and an envelope writes
     * the new rows with the application's JSON library.
     *
     * <pre>{@code
     * ResultPage<Summary> summaries = page.map(book -> new Summary(book.id(), book.title()));
     * }</pre>
     *
     * <p>Callers can still filter and order by every member of the listed type, including those that the new rows
     * leave out.
     */
    @Experimental
    public <R> ResultPage<R> map(Function<? super T, ? extends R> mapper) {
        return new ResultPage<>(this, rows.stream().<R>map(mapper).toList(), relatedRows, unmapped(), lateCount);
    }

    /** Returns the page as the back end listed it, which is this very page unless {@link #map} made it. */
    @Internal
    @Experimental
    public ResultPage<?> unmapped() {
        return mappedFrom == null ? this : mappedFrom;
    }

    /** Returns the rule for which related rows its envelope shows, or null if it shows them all. */
    public @Nullable RelatedRows relatedRows() {
        return relatedRows;
    }

    /**
     * Returns the query that it answers. After {@link #map} that is still the original query, so its schema, filter and
     * order apply to the listed type and not to the new rows.
     */
    public ListQuery<T> query() {
        return query;
    }

    /** Returns the rows of this page. */
    public List<T> rows() {
        return rows;
    }

    /** Returns the number of matching rows before this page. */
    public long offset() {
        return query.paging().offsetGiven(total);
    }

    /** Tells whether matching rows follow this page. */
    public boolean hasNext() {
        return hasNext;
    }

    /** Tells whether the matches were counted. A database skips that when the request does not ask for it. */
    public boolean hasTotal() {
        return total != NOT_COUNTED;
    }

    /**
     * Returns the number of matching rows on all pages. If the request asked for no total, a page from Spring's
     * {@code JpaLists} counts the rows now, with one more statement.
     *
     * @throws IllegalStateException if they were not counted, and the back end cannot count them now
     */
    public long total() {
        return total == NOT_COUNTED && lateCount != null ? lateCount.getAsLong() : counted(total, Counting.MATCHES);
    }

    /**
     * Returns the number of rows in the query's scope, before the request's own filter.
     *
     * @throws IllegalStateException if they were not counted
     */
    public long collectionSize() {
        return counted(collectionSize, Counting.MATCHES_AND_COLLECTION);
    }

    private static long counted(long count, Counting needed) {
        if (count == NOT_COUNTED) {
            throw new IllegalStateException("These rows were not counted. List query.withCounting(Counting." + needed
                    + "), or pass the number to ResultPage.of.");
        }
        return count;
    }

    @Override
    public String toString() {
        return rows.size() + " rows from offset " + offset() + (hasTotal() ? " of " + total : "");
    }
}
