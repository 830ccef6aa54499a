package dev.filterable.internal.concrete;

import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.ResultPage;
import dev.filterable.internal.dialect.DialectRules;
import dev.filterable.internal.openapi.ApiDocument;
import dev.filterable.internal.render.Link;
import dev.filterable.internal.render.Listing;
import dev.filterable.internal.render.RequestView;
import dev.filterable.internal.render.RowLinks;
import dev.filterable.internal.render.RowShape;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.write.DialectWriter;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The Concrete Datastore dialect. */
public final class ConcreteRules implements DialectRules {
    @Override
    public ListQuery<Object> parse(Request request) {
        return new ConcreteParser(request).parse();
    }

    @Override
    public DialectWriter writer() {
        return new ConcreteWriter();
    }

    @Override
    public Map<String, @Nullable Object> envelope(Listing listing) {
        ResultPage<Object> page = listing.page();
        RequestView request = listing.request();
        ConcreteWindow window = window(request);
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
                ConcreteParser.PAGE_SIZES.under(request.context().settings()).most());
        if (window != null) {
            body.put(ConcreteWindow.START, window.start());
            body.put(ConcreteWindow.END, window.end());
            body.put("deleted_uids", listing.deletedUids());
        }
        body.put("results", listing.rows(row(listing)));
        return body;
    }

    @Override
    public Function<Object, Map<String, @Nullable Object>> row(Listing listing) {
        boolean flat = "false".equalsIgnoreCase(listing.request().value("c_resp_nested"));
        return listing.shape(false, flat ? RowShape.Reference.UUID : RowShape.Reference.OBJECT, RowLinks.Style.URL)
                .of(listing.request().schema());
    }

    /** Returns the window that was used, if the request sent its start. */
    private static @Nullable ConcreteWindow window(RequestView request) {
        String start = request.value(ConcreteWindow.START);
        if (start == null) {
            return null;
        }
        return ConcreteWindow.of(
                seconds(start),
                seconds(request.value(ConcreteWindow.END)),
                request.context().clock().instant());
    }

    private static BigDecimal seconds(@Nullable String valid) {
        return ConcreteWindow.isUnset(valid) ? BigDecimal.ZERO : new BigDecimal(valid);
    }

    @Override
    public void describe(ApiDocument document) {
        new ConcreteOpenApi(document).describe();
    }

    @Override
    public void describeRow(ApiDocument document) {
        new ConcreteOpenApi(document).describeRow();
    }

    @Override
    public Map<String, Object> error(InvalidFilterException fault) {
        if (fault.status() == Problem.Code.PAGE_NOT_FOUND.status()) {
            return Map.of("detail", "Invalid page.");
        }
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("message", fault.getMessage());
        body.put("_errors", List.of("INVALID_QUERY"));
        return body;
    }
}
