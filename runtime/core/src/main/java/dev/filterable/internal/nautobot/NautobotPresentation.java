package dev.filterable.internal.nautobot;

import dev.filterable.Access;
import dev.filterable.RelationRead;
import dev.filterable.ResultPage;
import dev.filterable.Schema;
import dev.filterable.internal.dialect.BuiltInPresentation;
import dev.filterable.internal.render.Link;
import dev.filterable.internal.render.Listing;
import dev.filterable.internal.render.RowLinks;
import dev.filterable.internal.render.RowShape;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The Nautobot envelope and rows.
 *
 * @param depth the levels of related rows to show in full, if the request asks for that and the server offers it
 */
record NautobotPresentation(OptionalInt depth) implements BuiltInPresentation {
    static final NautobotPresentation WITHOUT_DEPTH = new NautobotPresentation(OptionalInt.empty());

    @Override
    public Map<String, @Nullable Object> envelope(Listing listing) {
        ResultPage<Object> page = listing.page();
        Map<String, @Nullable Object> body = new LinkedHashMap<>();
        body.put("count", page.total());
        body.put("next", page.hasNext() ? link(listing, page.offset() + listing.limit()) : null);
        body.put("previous", page.offset() > 0 ? link(listing, page.offset() - listing.limit()) : null);
        body.put("results", listing.rows());
        return body;
    }

    @Override
    public Function<Object, Map<String, @Nullable Object>> row(Listing listing) {
        RowShape shape = listing.shape(RowShape.Reference.OBJECT, RowLinks.Style.URL);
        return depth.isEmpty()
                ? shape.of(listing.schema())
                : new NautobotNesting(listing.schema(), listing.access(), depth.getAsInt()).row(shape);
    }

    @Override
    public List<RelationRead> relationsRead(Schema<Object> schema, Access access, boolean singleRow) {
        return depth.isEmpty()
                ? BuiltInPresentation.super.relationsRead(schema, access, singleRow)
                : new NautobotNesting(schema, access, depth.getAsInt()).relationsRead();
    }

    private static String link(Listing listing, long offset) {
        Link link = listing.link().with("limit", listing.limit());
        return (offset > 0 ? link.with("offset", offset) : link.without("offset")).toString();
    }
}
