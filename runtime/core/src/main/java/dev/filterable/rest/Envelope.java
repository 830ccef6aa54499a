package dev.filterable.rest;

import dev.filterable.ListQuery;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.ResultPage;
import dev.filterable.internal.render.Listing;
import dev.filterable.internal.render.RequestView;
import dev.filterable.internal.util.Json;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A page in the list envelope of its request's dialect, with counts and links. Rows show what their schema exposes,
 * under the names that filters use, unless {@link #withRows} says otherwise. It is immutable.
 *
 * @param <T> the type of the rows
 */
public final class Envelope<T> {
    private final ResultPage<T> page;
    private final ListQuery.Origin origin;
    private final @Nullable Function<? super T, ?> ownRows;
    private final List<String> deletedUids;

    private Envelope(
            ResultPage<T> page,
            ListQuery.Origin origin,
            @Nullable Function<? super T, ?> ownRows,
            List<String> deletedUids) {
        this.page = page;
        this.origin = origin;
        this.ownRows = ownRows;
        this.deletedUids = deletedUids;
    }

    /**
     * Wraps the answer to a parsed request.
     *
     * @throws IllegalArgumentException if the page's query was made in code, and so has no dialect
     */
    public static <T> Envelope<T> of(ResultPage<T> page) {
        ListQuery.Origin origin = page.query().origin();
        if (origin == null) {
            throw new IllegalArgumentException(
                    "An envelope needs the request's dialect and parameters. List a query that came from parse().");
        }
        return new Envelope<>(page, origin, null, List.of());
    }

    /** Returns the relations that the envelope of a query's answer follows, so that a back end can load them at once. */
    public static <T> List<Relation<T, ?>> relationsRead(ListQuery<T> query) {
        ListQuery.Origin origin = query.origin();
        if (origin == null) {
            return List.of();
        }
        List<? extends Member<?>> read =
                Dialects.rulesOf(origin.dialect()).membersRead(RequestView.of(query.schema(), origin));
        return query.schema().relations().stream().filter(read::contains).toList();
    }

    /** Returns the further relations that the envelope follows from the rows of one of {@link #relationsRead(ListQuery)}. */
    public static <T, R> List<Relation<R, ?>> relationsRead(ListQuery<T> query, Relation<T, R> relation) {
        ListQuery.Origin origin = query.origin();
        if (origin == null) {
            return List.of();
        }
        List<? extends Member<?>> read =
                Dialects.rulesOf(origin.dialect()).membersRead(RequestView.of(query.schema(), origin), relation);
        return relation.target().relations().stream().filter(read::contains).toList();
    }

    /** Returns the page that it wraps. */
    public ResultPage<T> page() {
        return page;
    }

    /** Returns this envelope with each row replaced by what the function gives, such as the application's own DTO. */
    public Envelope<T> withRows(Function<? super T, ?> render) {
        return new Envelope<>(page, origin, render, deletedUids);
    }

    /** Returns this envelope with the rows that left the result during Concrete's timestamp window. */
    public Envelope<T> withDeletedUids(Collection<UUID> uids) {
        return new Envelope<>(
                page, origin, ownRows, uids.stream().map(UUID::toString).toList());
    }

    /**
     * Returns the body as maps, lists, text, numbers and booleans, for any JSON library or {@link Responses#json}.
     *
     * @param url the absolute URL by which the caller reached the collection; a query in it is ignored
     */
    @SuppressWarnings("unchecked") // The function is only handed this page's rows.
    public Map<String, @Nullable Object> body(String url) {
        int query = url.indexOf('?');
        Listing listing = new Listing(
                (ResultPage<Object>) page,
                RequestView.of(page.query().schema(), origin),
                query < 0 ? url : url.substring(0, query),
                (Function<Object, ?>) ownRows,
                deletedUids);
        return Dialects.rulesOf(origin.dialect()).envelope(listing);
    }

    /**
     * Returns the body as JSON text. Only the rows that {@link #withRows} gave go through the application's library.
     *
     * @param url the absolute URL by which the caller reached the collection; a query in it is ignored
     * @param rowAsJson writes one such row as JSON text
     */
    public String json(String url, Function<Object, String> rowAsJson) {
        Envelope<T> written = ownRows == null
                ? this
                : withRows(ownRows.andThen(row -> row == null ? null : new Json.Written(rowAsJson.apply(row))));
        return Json.write(written.body(url));
    }
}
