package dev.filterable.internal.bluecat;

import dev.filterable.Access;
import dev.filterable.RelationRead;
import dev.filterable.ResultPage;
import dev.filterable.Schema;
import dev.filterable.internal.dialect.BuiltInPresentation;
import dev.filterable.internal.render.Listing;
import dev.filterable.internal.render.RowLinks;
import dev.filterable.internal.render.RowShape;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The BlueCat envelope and rows.
 *
 * @param chosenFields the value of {@code fields}, or the empty text
 */
record BlueCatPresentation(boolean showsTotal, String chosenFields) implements BuiltInPresentation {
    @Override
    public Map<String, @Nullable Object> envelope(Listing listing) {
        ResultPage<Object> page = listing.page();
        Map<String, @Nullable Object> body = new LinkedHashMap<>();
        body.put("count", page.rows().size());
        if (showsTotal) {
            body.put("totalCount", page.total());
        }
        Map<String, Object> links = new LinkedHashMap<>();
        if (page.hasNext()) {
            links.put("next", link(listing, page.offset() + listing.limit(), listing.limit()));
        }
        if (page.offset() > 0) {
            long rowsBefore = Math.min(page.offset(), listing.limit());
            links.put("prev", link(listing, page.offset() - rowsBefore, rowsBefore));
        }
        if (!links.isEmpty()) {
            body.put("_links", links);
        }
        body.put("data", listing.rows());
        return body;
    }

    private static Map<String, String> link(Listing listing, long offset, long limit) {
        return Map.of(
                "href",
                listing.relativeLink()
                        .with("offset", offset)
                        .with("limit", limit)
                        .toString());
    }

    @Override
    public Function<Object, Map<String, @Nullable Object>> row(Listing listing) {
        BlueCatFields fields = BlueCatFields.of(chosenFields, listing.schema(), listing.access());
        RowShape shape =
                listing.shape(RowShape.Reference.OBJECT, RowLinks.Style.HAL).withCamelCaseKeys();
        Schema<Object> schema = listing.schema();
        return fields.showsLinks() ? shape.of(schema, fields.members()) : shape.withoutLink(fields.members());
    }

    @Override
    public List<RelationRead> relationsRead(Schema<Object> schema, Access access, boolean singleRow) {
        return RowShape.relationsAmong(
                BlueCatFields.of(chosenFields, schema, access).members());
    }
}
