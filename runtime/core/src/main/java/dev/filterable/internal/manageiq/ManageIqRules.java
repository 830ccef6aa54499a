package dev.filterable.internal.manageiq;

import dev.filterable.Access;
import dev.filterable.Field;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Member;
import dev.filterable.RelationRead;
import dev.filterable.RequestContext;
import dev.filterable.ResultPage;
import dev.filterable.Schema;
import dev.filterable.Trait;
import dev.filterable.internal.dialect.DialectRules;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.openapi.ApiDocument;
import dev.filterable.internal.render.Link;
import dev.filterable.internal.render.Listing;
import dev.filterable.internal.render.RequestView;
import dev.filterable.internal.render.RowLinks;
import dev.filterable.internal.render.RowShape;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.url.QueryString;
import dev.filterable.internal.write.DialectWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ManageIQ dialect. */
public final class ManageIqRules implements DialectRules {
    @Override
    public ListQuery<Object> parse(Request request) {
        return new ManageIqParser(request).parse();
    }

    @Override
    public DialectWriter writer() {
        return new ManageIqWriter();
    }

    @Override
    public Map<String, @Nullable Object> envelope(Listing listing) {
        ResultPage<Object> page = listing.page();
        RequestView request = listing.request();
        String collection = withoutFinalSlash(listing.url());
        Map<String, @Nullable Object> body = new LinkedHashMap<>();
        body.put("name", collection.substring(collection.lastIndexOf('/') + 1));
        body.put("count", page.collectionSize());
        body.put("subcount", page.rows().size());
        if (request.value(ManageIqParser.FILTER) != null) {
            body.put("subquery_count", page.total());
        }
        body.put("pages", listing.pageCount());
        if (!hidesResources(request)) {
            Function<Object, ?> resource = row(listing);
            body.put(
                    "resources",
                    expands(request)
                            ? listing.rows(resource)
                            : page.rows().stream().map(resource).toList());
        }
        body.put("links", links(listing));
        return body;
    }

    private static boolean hidesResources(RequestView request) {
        return request.items("hide").contains("resources");
    }

    private static boolean expands(RequestView request) {
        return request.singleRow() || (request.items("expand").contains("resources") && !hidesResources(request));
    }

    private static ManageIqResources chosen(RequestView request) {
        return ManageIqResources.of(request.schema(), request.items("attributes"), request.access());
    }

    @Override
    public Function<Object, Map<String, @Nullable Object>> row(Listing listing) {
        RequestView request = listing.request();
        RowShape shape = listing.shape(false, RowShape.Reference.KEY, RowLinks.Style.HREF);
        Field<Object, ?> key = Members.key(request.schema(), Trait.KEY, request.access());
        Map<String, Function<Object, @Nullable Object>> readers = new LinkedHashMap<>();
        if (key != null) {
            readers.put("href", row -> assumedHref(listing, key.valueOf(row)));
            readers.put("id", shape.reader(key));
        }
        if (expands(request)) {
            readers.putAll(chosen(request).readers(shape));
        }
        return shape.links().addedTo(RowShape.objectOf(readers), request.schema());
    }

    /** Clients need an href in every resource. That of a single-row endpoint replaces this one, if there is one. */
    private static String assumedHref(Listing listing, @Nullable Object key) {
        String url = withoutFinalSlash(listing.url());
        return listing.request().singleRow()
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
    public List<RelationRead> relationsRead(RequestView request) {
        return expands(request) ? chosen(request).relationsRead() : List.of();
    }

    @Override
    public void describe(ApiDocument document) {
        new ManageIqOpenApi(document).describe();
    }

    @Override
    public void describeRow(ApiDocument document) {
        new ManageIqOpenApi(document).describeRow();
    }

    @Override
    public Map<String, Object> error(InvalidFilterException fault) {
        return error("bad_request", fault, "Api::BadRequestError");
    }

    @Override
    public Map<String, Object> rowNotFound(InvalidFilterException fault) {
        return error("not_found", fault, "ActiveRecord::RecordNotFound");
    }

    private static Map<String, Object> error(String kind, InvalidFilterException fault, String klass) {
        Map<String, Object> error = new LinkedHashMap<>();
        error.put("kind", kind);
        error.put("message", fault.getMessage());
        error.put("klass", klass);
        return Map.of("error", error);
    }

    @Override
    public Map<String, Object> options(Schema<Object> schema, RequestContext context, boolean mayCreate) {
        Access access = context.access();
        Map<String, Object> body = new LinkedHashMap<>();
        body.put(
                "attributes",
                ManageIqResources.storedAttributes(schema, access).stream()
                        .sorted()
                        .toList());
        body.put(
                "virtual_attributes",
                sortedNames(schema.fields().stream().filter(ManageIqResources::isVirtual), access));
        body.put("relationships", sortedNames(schema.relations().stream(), access));
        body.put("subcollections", List.of());
        body.put("data", Map.of());
        return body;
    }

    private static List<String> sortedNames(Stream<? extends Member<Object>> members, Access access) {
        return members.filter(access::sees).map(Member::name).sorted().toList();
    }
}
