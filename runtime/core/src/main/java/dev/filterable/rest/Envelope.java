package dev.filterable.rest;

import dev.filterable.Internal;
import dev.filterable.ListQuery;
import dev.filterable.Relation;
import dev.filterable.RelationRead;
import dev.filterable.ResultPage;
import dev.filterable.RowUrls;
import dev.filterable.internal.render.Listing;
import dev.filterable.internal.render.ParsedRequest;
import dev.filterable.internal.util.Json;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A page in the list envelope of its request's dialect, with counts and links. Rows show what their schema exposes,
 * under the names that filters use, unless {@link #withRows} or {@link ResultPage#map} replaced them. The answer to a
 * {@linkplain SingleRows request for a single row} is that row alone, with no envelope around it. It is immutable.
 *
 * @param <T> the type of the rows
 */
public final class Envelope<T> {
    private final ResultPage<T> page;
    private final ParsedRequest request;
    private final @Nullable List<?> ownRows;
    private final List<String> deletedUids;
    private final RowUrls rowUrls;

    private Envelope(
            ResultPage<T> page,
            ParsedRequest request,
            @Nullable List<?> ownRows,
            List<String> deletedUids,
            RowUrls rowUrls) {
        this.page = page;
        this.request = request;
        this.ownRows = ownRows;
        this.deletedUids = deletedUids;
        this.rowUrls = rowUrls;
    }

    /**
     * Wraps the answer to a parsed request.
     *
     * @throws IllegalArgumentException if the page's query was made in code, and so has no dialect
     */
    public static <T> Envelope<T> of(ResultPage<T> page) {
        if (!(page.query().source() instanceof ParsedRequest request)) {
            throw new IllegalArgumentException(
                    "An envelope needs the request's dialect and parameters. List a query that came from parse().");
        }
        List<T> mappedRows = page.unmapped() == page ? null : page.rows();
        return new Envelope<>(page, request, mappedRows, List.of(), RowUrls.NONE);
    }

    /** Returns the first level of {@link ListQuery#relationsRead}: the relations of the listed rows. */
    @Internal
    public static <T> List<Relation<T, ?>> relationsRead(ListQuery<T> query) {
        List<RelationRead> reads = query.relationsRead();
        return query.schema().relations().stream()
                .filter(relation -> reads.stream().anyMatch(read -> read.relation() == relation))
                .toList();
    }

    /** Returns the page that it wraps. */
    public ResultPage<T> page() {
        return page;
    }

    /**
     * Returns this envelope with each row replaced by what the function gives, such as the application's own DTO. The
     * function runs now, so inside a transaction it can read lazy data.
     */
    public Envelope<T> withRows(Function<? super T, ?> render) {
        return withOwnRows(page.rows().stream().map(render).toList());
    }

    private Envelope<T> withOwnRows(List<?> rows) {
        return new Envelope<>(page, request, rows, deletedUids, rowUrls);
    }

    /** Returns this envelope with the rows that left the result during Concrete's timestamp window. */
    public Envelope<T> withDeletedUids(Collection<UUID> uids) {
        return new Envelope<>(
                page, request, ownRows, uids.stream().map(UUID::toString).toList(), rowUrls);
    }

    /** Returns this envelope with the dialect's link in each row and nested row whose type is served singly. */
    public Envelope<T> withRowUrls(RowUrls urls) {
        return new Envelope<>(page, request, ownRows, deletedUids, urls);
    }

    /** Returns what {@link #withRowUrls} was given, or else {@link RowUrls#NONE}. */
    public RowUrls rowUrls() {
        return rowUrls;
    }

    /**
     * Returns the body as maps, lists, text, numbers and booleans, for any JSON library or {@link Responses#json}.
     *
     * @param url the absolute URL of the request; a query in it is ignored
     * @throws IllegalStateException for a single row that was replaced, which only {@link #json} can write
     */
    public Map<String, @Nullable Object> body(String url) {
        Listing listing = listing(url);
        if (!page.query().isSingleRow()) {
            return request.dialect().envelope(listing);
        } else if (ownRows != null) {
            throw new IllegalStateException(
                    "The body of a single row from map or withRows is your own object, not a map."
                            + " Call json(url, ...), or send that object yourself.");
        }
        return request.presentation().row(listing).apply(page.rows().get(0));
    }

    @SuppressWarnings("unchecked") // The listing only reads the page.
    private Listing listing(String url) {
        int query = url.indexOf('?');
        return new Listing(
                (ResultPage<Object>) page.unmapped(),
                request,
                query < 0 ? url : url.substring(0, query),
                rowUrls,
                ownRows,
                deletedUids);
    }

    /**
     * Returns the body as JSON text. Only rows from {@link #withRows} or {@link ResultPage#map} go through the
     * application's library.
     *
     * @param url the absolute URL of the request; a query in it is ignored
     * @param rowAsJson writes one such row as JSON text
     */
    public String json(String url, Function<Object, String> rowAsJson) {
        if (ownRows == null) {
            return Json.write(body(url));
        }
        List<?> written = ownRows.stream()
                .map(row -> row == null ? null : new Json.Written(rowAsJson.apply(row)))
                .toList();
        return Json.write(
                page.query().isSingleRow()
                        ? written.get(0)
                        : withOwnRows(written).body(url));
    }
}
