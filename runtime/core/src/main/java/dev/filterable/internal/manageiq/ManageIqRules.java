package dev.filterable.internal.manageiq;

import dev.filterable.Access;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Member;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.internal.dialect.DialectRules;
import dev.filterable.internal.openapi.ApiDocument;
import dev.filterable.internal.request.PagingParameters;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.write.DialectWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The ManageIQ dialect. */
public final class ManageIqRules implements DialectRules {
    private static final PagingParameters PAGING = PagingParameters.NONE
            .withOffset("offset")
            .withSize("limit")
            .withOrder("sort_by", "sort_order", "sort_options");

    @Override
    public ListQuery<Object> parse(Request request) {
        return new ManageIqParser(request).parse();
    }

    @Override
    public Set<String> parametersThatNameFields() {
        return ManageIqParser.NAMING_FIELDS;
    }

    @Override
    public PagingParameters paging(Request request) {
        return PAGING;
    }

    @Override
    public DialectWriter writer() {
        return new ManageIqWriter();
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
    public Map<String, Object> options(
            Map<String, Object> byDefault, Schema<Object> schema, RequestContext context, boolean mayCreate) {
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
