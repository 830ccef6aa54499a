package dev.filterable.internal.awx;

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
 * The AWX envelope and rows.
 *
 * @param askedPageSize the {@code page_size} before it was capped, or 0
 */
record AwxPresentation(boolean showsCount, long askedPageSize) implements BuiltInPresentation {
    @Override
    public Map<String, @Nullable Object> envelope(Listing listing) {
        Map<String, @Nullable Object> body = new LinkedHashMap<>();
        if (showsCount) {
            body.put("count", listing.page().total());
            body.put("next", listing.page().hasNext() ? link(listing, listing.pageNumber() + 1) : null);
            body.put("previous", listing.pageNumber() > 1 ? link(listing, listing.pageNumber() - 1) : null);
        }
        body.put("results", listing.rows());
        return body;
    }

    @Override
    public Function<Object, Map<String, @Nullable Object>> row(Listing listing) {
        return listing.shape(RowShape.Reference.KEY, RowLinks.Style.PATH).of(listing.schema());
    }

    private String link(Listing listing, long page) {
        Link link = listing.relativeLink();
        boolean oversized = askedPageSize > listing.limit();
        return (oversized ? link.with("page_size", listing.limit()) : link)
                .with("page", page)
                .toString();
    }
}
