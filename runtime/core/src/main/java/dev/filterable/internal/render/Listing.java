package dev.filterable.internal.render;

import dev.filterable.Access;
import dev.filterable.ResultPage;
import dev.filterable.RowUrls;
import dev.filterable.Schema;
import dev.filterable.dialect.DialectPage;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A page on its way into an envelope.
 *
 * @param url the absolute URL of the collection or the single row, with no query
 * @param rowUrls where single rows are served
 * @param ownRows what the application shows in place of the page's rows, if it replaced them
 * @param deletedUids the rows that left the result, for the dialect that reports them
 */
public record Listing(
        ResultPage<Object> page,
        ParsedRequest request,
        String url,
        RowUrls rowUrls,
        @Nullable List<?> ownRows,
        List<String> deletedUids)
        implements DialectPage {
    public Schema<Object> schema() {
        return request.schema();
    }

    public Access access() {
        return request.context().access();
    }

    public boolean isSingleRow() {
        return page.query().isSingleRow();
    }

    @Override
    public long offset() {
        return page.offset();
    }

    @Override
    public boolean hasNext() {
        return page.hasNext();
    }

    @Override
    public boolean hasTotal() {
        return page.hasTotal();
    }

    @Override
    public long total() {
        return page.total();
    }

    @Override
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
    public RowShape shape(RowShape.Reference reference, RowLinks.Style linkStyle) {
        RowLinks links = new RowLinks(linkStyle, rowUrls, access());
        return new RowShape(access(), request.dialect().usesCamelCase(), reference, links, page.relatedRows());
    }

    /** Returns the rows as the application renders them, or else as the dialect does. */
    @Override
    public List<Object> rows() {
        if (ownRows != null) {
            return Collections.unmodifiableList(ownRows);
        }
        return page.rows().stream()
                .<Object>map(request.presentation().row(this))
                .toList();
    }

    @Override
    public String linkWith(String parameter, Object value) {
        return link().with(parameter, value).toString();
    }

    /** Returns the request's absolute URL. */
    public Link link() {
        return Link.of(url, request, limit());
    }

    /** Returns the request's path and query. */
    public Link relativeLink() {
        return Link.of(Link.pathOf(url), request, limit());
    }
}
