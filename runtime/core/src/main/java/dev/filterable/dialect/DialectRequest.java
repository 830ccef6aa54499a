package dev.filterable.dialect;

import dev.filterable.Experimental;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One request, as a dialect reads it. The library implements this interface, and hands it to
 * {@link dev.filterable.QueryDialect#parse}.
 *
 * <p>A dialect never sees the schema or the raw query string, and it can build a filter only through these methods. So
 * decoding, {@link dev.filterable.Limits}, {@link dev.filterable.Access} and the checks of values apply to every dialect.
 * A parameter that the dialect does not read is refused as unknown, unless it is one of the application's own.
 *
 * <p>Under {@link dev.filterable.PagingStyle#SPRING_DATA}, the library reads the page and the order itself. It then
 * refuses the dialect's paging parameters, and any parameter whose reader calls {@link #orderBy}.
 *
 * <p>To refuse something, throw a {@link Refusal}. The {@code read} methods catch it, record it against their parameter
 * and go on, so that the caller hears of all problems at once. An exceeded limit ends the request immediately.
 */
@Experimental
public interface DialectRequest {
    /** Passes a parameter's decoded value to the reader, if the parameter was sent. Sending it twice is refused. */
    void read(String name, Consumer<String> reader);

    /** Passes each value of a parameter that may be repeated to the reader, in the order in which they were sent. */
    void readEach(String name, Consumer<String> reader);

    /** Passes the name and value of each parameter that has not been read yet. Use it if parameters are named after fields.
     * It must be the last of the {@code read} methods to be called. */
    void readRest(BiConsumer<String, String> reader);

    /**
     * Reads the page size, which must be at least 1. A size above the maximum is lowered to it. The server's
     * {@link dev.filterable.Settings} override both numbers. If a dialect does not call this method, a page has 20 rows.
     * Here and in the two methods below, an empty value counts as not sent.
     */
    void readPageSize(String name, int byDefault, int maximum);

    /** Reads the number of rows to skip. */
    void readOffset(String name);

    /**
     * Reads the number of the page, as an alternative to an offset. A page past the end is empty.
     *
     * @param first the number of the first page, usually 0 or 1
     */
    void readPageNumber(String name, int first);

    /**
     * Reads the order as Spring Data spells it, from a parameter that may be repeated. Each value holds paths, then
     * optionally {@code asc} or {@code desc}, then optionally {@code ignorecase}, as in {@code site.name,name,desc}.
     */
    void readSort(String name);

    /**
     * Finds a field or a relation by its path, such as {@code name} or {@code site.region.name}. A custom field is named
     * after its map, as in {@code custom_fields.owner}.
     *
     * @throws Refusal if there is no such member, or if it is hidden from the caller
     */
    FieldPath field(String path);

    /** Returns the criterion that holds if all of these do. */
    Criterion allOf(List<Criterion> criteria);

    /** Returns the criterion that holds if at least one of these does. */
    Criterion anyOf(List<Criterion> criteria);

    /** Reads what stands between a pair of parentheses, and counts it against the limit on nesting. */
    Criterion group(Supplier<Criterion> reader);

    /**
     * Builds one predicate of an expression. If that is refused, the problem is recorded and a placeholder is returned,
     * so that the dialect can go on to the next predicate. The request as a whole is still refused.
     *
     * @param position the index in the parameter's value to report, unless the refusal has its own
     */
    Criterion attempt(int position, Supplier<Criterion> builder);

    /** Requires the rows to satisfy a criterion, as well as those of earlier calls. */
    void where(Criterion criterion);

    /**
     * Orders the rows by a path through to-one relations. A later call breaks the ties of the earlier ones.
     *
     * @throws Refusal if the path is unknown, hidden or not sortable
     */
    void orderBy(String path, boolean descending);

    /** As {@link #orderBy}, but compares text in lower case. Other kinds of value are ordered as usual. */
    void orderByIgnoringCase(String path, boolean descending);
}
