package dev.filterable.internal.render;

import dev.filterable.ResultPage;
import dev.filterable.RowUrls;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A page on its way into an envelope.
 *
 * @param url the absolute URL of the collection or the single row, with no query
 * @param rowUrls where single rows are served
 * @param ownRows the application's rendering of a row, if it has one
 * @param deletedUids the rows that left the result, for the dialect that reports them
 */
public record Listing(
        ResultPage<Object> page,
        RequestView request,
        String url,
        RowUrls rowUrls,
        @Nullable Function<Object, ?> ownRows,
        List<String> deletedUids) {
    public int limit() {
        return page.query().paging().limit();
    }

    /** Returns this page's number, counted from 1. */
    public long pageNumber() {
        return page.offset() / limit() + 1;
    }

    /** Returns the matches divided by the limit, rounded up. */
    public long pageCount() {
        return (page.total() + limit() - 1) / limit();
    }

    /** Returns how this page's rows are shown to its caller. */
    public RowShape shape(boolean camelCase, RowShape.Reference reference, RowLinks.Style linkStyle) {
        RowLinks links = new RowLinks(linkStyle, rowUrls, request.access());
        return new RowShape(request.access(), camelCase, reference, links, page.relatedRows());
    }

    /** Returns the rows as the application renders them, or else as the dialect does. */
    public List<Object> rows(Function<Object, ?> byDialect) {
        return page.rows().stream()
                .<Object>map(ownRows != null ? ownRows : byDialect)
                .toList();
    }

    /** Returns the request's absolute URL. */
    public Link link() {
        return new Link(url, request.parameters());
    }

    /** Returns the request's path and query. */
    public Link relativeLink() {
        return new Link(Link.pathOf(url), request.parameters());
    }
}
