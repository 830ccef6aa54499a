package dev.filterable.internal.manageiq;

import dev.filterable.Access;
import dev.filterable.Field;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.RequestContext;
import dev.filterable.ResultPage;
import dev.filterable.Schema;
import dev.filterable.Trait;
import dev.filterable.internal.dialect.DialectRules;
import dev.filterable.internal.openapi.ApiDocument;
import dev.filterable.internal.parse.Members;
import dev.filterable.internal.parse.QueryString;
import dev.filterable.internal.parse.Request;
import dev.filterable.internal.render.Link;
import dev.filterable.internal.render.Listing;
import dev.filterable.internal.render.RequestView;
import dev.filterable.internal.render.RowShape;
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
        String collection = listing.url().endsWith("/") ? Members.without(listing.url(), "/") : listing.url();
        Map<String, @Nullable Object> body = new LinkedHashMap<>();
        body.put("name", collection.substring(collection.lastIndexOf('/') + 1));
        body.put("count", page.collectionSize());
        body.put("subcount", page.rows().size());
        if (request.value(ManageIqParser.FILTER) != null) {
            body.put("subquery_count", page.total());
        }
        body.put("pages", listing.pageCount());
        if (!hidesResources(request)) {
            Function<Object, ?> resource = resource(listing, collection);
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
        return request.items("expand").contains("resources") && !hidesResources(request);
    }

    private static ManageIqResources chosen(RequestView request) {
        return ManageIqResources.of(request.schema(), request.items("attributes"), request.access());
    }

    private static Function<Object, ?> resource(Listing listing, String collection) {
        RequestView request = listing.request();
        RowShape shape = listing.shape(false, RowShape.Reference.KEY);
        Field<Object, ?> key = Members.key(request.schema(), Trait.KEY, request.access());
        Map<String, Function<Object, @Nullable Object>> identity = new LinkedHashMap<>();
        if (key != null) {
            identity.put("href", row -> collection + "/" + pathSegment(key.valueOf(row)));
            identity.put("id", shape.reader(key));
        }
        Function<Object, Map<String, @Nullable Object>> brief = RowShape.objectOf(identity);
        if (!expands(request)) {
            return brief;
        }
        Function<Object, Map<String, @Nullable Object>> attributes =
                chosen(request).renderer(shape);
        return row -> {
            Map<String, @Nullable Object> resource = brief.apply(row);
            resource.putAll(attributes.apply(row));
            return resource;
        };
    }

    private static String pathSegment(@Nullable Object key) {
        return QueryString.encode(String.valueOf(key)).replace("/", "%2F");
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
    public List<Member<Object>> membersRead(RequestView request) {
        return expands(request) ? chosen(request).membersRead() : List.of();
    }

    @Override
    public List<Member<Object>> membersRead(RequestView request, Relation<?, ?> relation) {
        return expands(request) ? chosen(request).membersReadThrough(relation) : List.of();
    }

    @Override
    public void describe(ApiDocument document) {
        new ManageIqOpenApi(document).describe();
    }

    @Override
    public Map<String, Object> error(InvalidFilterException fault) {
        Map<String, Object> error = new LinkedHashMap<>();
        error.put("kind", "bad_request");
        error.put("message", fault.getMessage());
        error.put("klass", "Api::BadRequestError");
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
