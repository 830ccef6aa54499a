package dev.filterable.internal.concrete;

import dev.filterable.ResultPage;
import dev.filterable.internal.dialect.BuiltInPresentation;
import dev.filterable.internal.render.Link;
import dev.filterable.internal.render.Listing;
import dev.filterable.internal.render.RowLinks;
import dev.filterable.internal.render.RowShape;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The Concrete Datastore envelope and rows.
 *
 * @param nested whether a related row is shown as an object, rather than by its UUID
 * @param window the timestamp window that was used, if the request sent its start
 */
record ConcretePresentation(boolean nested, @Nullable ConcreteWindow window) implements BuiltInPresentation {
    private static final ConcretePresentation USUAL = new ConcretePresentation(true, null);

    static ConcretePresentation of(boolean nested, @Nullable ConcreteWindow window) {
        return nested && window == null ? USUAL : new ConcretePresentation(nested, window);
    }

    @Override
    public Map<String, @Nullable Object> envelope(Listing listing) {
        ResultPage<Object> page = listing.page();

        Link link = window == null
                ? listing.link()
                : listing.link().with(ConcreteWindow.END, window.end().toPlainString());

        Map<String, @Nullable Object> body = new LinkedHashMap<>();
        body.put("objects_count", page.rows().size());
        body.put("total_objects_count", page.total());
        body.put(
                "next",
                page.hasNext() ? link.with("page", listing.pageNumber() + 1).toString() : null);
        body.put(
                "previous",
                listing.pageNumber() > 1
                        ? link.with("page", listing.pageNumber() - 1).toString()
                        : null);
        body.put("objects_count_per_page", listing.limit());
        body.put("num_total_pages", Math.max(1, listing.pageCount()));
        body.put("num_current_page", listing.pageNumber());
        body.put(
                "max_allowed_objects_per_page",
                ConcreteParser.PAGE_SIZES
                        .under(listing.request().context().settings())
                        .most());
        if (window != null) {
            body.put(ConcreteWindow.START, window.start());
            body.put(ConcreteWindow.END, window.end());
            body.put("deleted_uids", listing.deletedUids());
        }
        body.put("results", listing.rows());
        return body;
    }

    @Override
    public Function<Object, Map<String, @Nullable Object>> row(Listing listing) {

        return listing.shape(nested ? RowShape.Reference.OBJECT : RowShape.Reference.UUID, RowLinks.Style.URL)
                .of(listing.schema());
    }
}
