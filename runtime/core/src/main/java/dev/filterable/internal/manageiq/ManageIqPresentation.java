package dev.filterable.internal.manageiq;

import dev.filterable.Access;
import dev.filterable.Field;
import dev.filterable.RelationRead;
import dev.filterable.ResultPage;
import dev.filterable.Schema;
import dev.filterable.Trait;
import dev.filterable.internal.dialect.BuiltInPresentation;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.render.Link;
import dev.filterable.internal.render.Listing;
import dev.filterable.internal.render.RowLinks;
import dev.filterable.internal.render.RowShape;
import dev.filterable.internal.url.QueryString;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The ManageIQ envelope and resources.
 *
 * @param filtered whether the request has a {@code filter[]}
 * @param attributes the members that the request chose, or null for the usual ones
 */
record ManageIqPresentation(
        boolean filtered, boolean hidesResources, boolean expandsResources, @Nullable ManageIqResources attributes)
        implements BuiltInPresentation {
    @Override
    public Map<String, @Nullable Object> envelope(Listing listing) {
        ResultPage<Object> page = listing.page();
        String collection = withoutFinalSlash(listing.url());
        Map<String, @Nullable Object> body = new LinkedHashMap<>();
        body.put("name", collection.substring(collection.lastIndexOf('/') + 1));
        body.put("count", page.collectionSize());
        body.put("subcount", page.rows().size());
        if (filtered) {
            body.put("subquery_count", page.total());
        }
        body.put("pages", listing.pageCount());
        if (!hidesResources) {

            body.put(
                    "resources",
                    expandsResources
                            ? listing.rows()
                            : page.rows().stream().map(row(listing)).toList());
        }
        body.put("links", links(listing));
        return body;
    }

    private boolean expands(boolean singleRow) {
        return singleRow || (expandsResources && !hidesResources);
    }

    private ManageIqResources chosen(Schema<Object> schema, Access access) {
        return attributes != null ? attributes : ManageIqResources.of(schema, List.of(), access);
    }

    @Override
    public Function<Object, Map<String, @Nullable Object>> row(Listing listing) {
        RowShape shape = listing.shape(RowShape.Reference.KEY, RowLinks.Style.HREF);
        Field<Object, ?> key = Members.key(listing.schema(), Trait.KEY, listing.access());
        Map<String, Function<Object, @Nullable Object>> readers = new LinkedHashMap<>();
        if (key != null) {
            readers.put("href", row -> assumedHref(listing, key.valueOf(row)));
            readers.put("id", shape.reader(key));
        }
        if (expands(listing.isSingleRow())) {
            readers.putAll(chosen(listing.schema(), listing.access()).readers(shape));
        }
        return shape.links().addedTo(RowShape.objectOf(readers), listing.schema());
    }

    /** Clients need an href in every resource. That of a single-row endpoint replaces this one, if there is one. */
    private static String assumedHref(Listing listing, @Nullable Object key) {
        String url = withoutFinalSlash(listing.url());
        return listing.isSingleRow()
                ? url
                : url + "/" + QueryString.encode(String.valueOf(key)).replace("/", "%2F");
    }

    private static String withoutFinalSlash(String url) {
        return url.endsWith("/") ? Members.without(url, "/") : url;
    }

    private static Map<String, String> links(Listing listing) {
        Link link = listing.link();
        long offset = listing.page().offset();
        Map<String, String> links = new LinkedHashMap<>();
        links.put("self", link.with("offset", offset).toString());
        if (listing.page().hasNext()) {
            links.put("next", link.with("offset", offset + listing.limit()).toString());
        }
        if (offset > 0) {
            links.put(
                    "previous",
                    link.with("offset", Math.max(0, offset - listing.limit())).toString());
        }
        links.put("first", link.with("offset", 0).toString());
        links.put(
                "last",
                link.with("offset", Math.max(0, listing.pageCount() - 1) * listing.limit())
                        .toString());
        return links;
    }

    @Override
    public List<RelationRead> relationsRead(Schema<Object> schema, Access access, boolean singleRow) {
        return expands(singleRow) ? chosen(schema, access).relationsRead() : List.of();
    }
}
