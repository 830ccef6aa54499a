package dev.filterable.internal.awx;

import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.internal.dialect.DialectRules;
import dev.filterable.internal.openapi.ApiDocument;
import dev.filterable.internal.render.Link;
import dev.filterable.internal.render.Listing;
import dev.filterable.internal.render.RequestView;
import dev.filterable.internal.render.RowLinks;
import dev.filterable.internal.render.RowShape;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.value.Numbers;
import dev.filterable.internal.write.DialectWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The AWX dialect. */
public final class AwxRules implements DialectRules {
    @Override
    public ListQuery<Object> parse(Request request) {
        return new AwxParser(request).parse();
    }

    @Override
    public DialectWriter writer() {
        return new AwxWriter();
    }

    @Override
    public Map<String, @Nullable Object> envelope(Listing listing) {
        RequestView request = listing.request();
        Map<String, @Nullable Object> body = new LinkedHashMap<>();
        if (request.value("count_disabled") == null) {
            body.put("count", listing.page().total());
            body.put("next", listing.page().hasNext() ? link(listing, listing.pageNumber() + 1) : null);
            body.put("previous", listing.pageNumber() > 1 ? link(listing, listing.pageNumber() - 1) : null);
        }
        body.put("results", listing.rows(row(listing)));
        return body;
    }

    @Override
    public Function<Object, Map<String, @Nullable Object>> row(Listing listing) {
        return listing.shape(false, RowShape.Reference.KEY, RowLinks.Style.PATH)
                .of(listing.request().schema());
    }

    private static String link(Listing listing, long page) {
        Link link = listing.relativeLink();
        String asked = listing.request().value("page_size");
        boolean oversized = asked != null && Numbers.count(asked.strip()).orElse(0) > listing.limit();
        return (oversized ? link.with("page_size", listing.limit()) : link)
                .with("page", page)
                .toString();
    }

    @Override
    public void describe(ApiDocument document) {
        new AwxOpenApi(document).describe();
    }

    @Override
    public void describeRow(ApiDocument document) {
        new AwxOpenApi(document).describeRow();
    }

    @Override
    public Map<String, Object> error(InvalidFilterException fault) {
        return Map.of("detail", fault.getMessage());
    }

    @Override
    public Map<String, Object> options(Schema<Object> schema, RequestContext context, boolean mayCreate) {
        Map<String, Object> body = DialectRules.super.options(schema, context, mayCreate);
        new AwxOptions(schema, context).addTo(body);
        return body;
    }
}
