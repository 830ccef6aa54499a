package dev.filterable.internal.bluecat;

import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Member;
import dev.filterable.Problem;
import dev.filterable.ResultPage;
import dev.filterable.Trait;
import dev.filterable.internal.dialect.DialectRules;
import dev.filterable.internal.openapi.ApiDocument;
import dev.filterable.internal.parse.Lists;
import dev.filterable.internal.parse.Request;
import dev.filterable.internal.render.Listing;
import dev.filterable.internal.render.RequestView;
import dev.filterable.internal.render.RowShape;
import dev.filterable.internal.write.DialectWriter;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The BlueCat dialect. */
public final class BlueCatRules implements DialectRules {
    @Override
    public ListQuery<Object> parse(Request request) {
        return new BlueCatParser(request).parse();
    }

    @Override
    public DialectWriter writer() {
        return new BlueCatWriter();
    }

    @Override
    public Map<String, @Nullable Object> envelope(Listing listing) {
        ResultPage<Object> page = listing.page();
        RequestView request = listing.request();
        Map<String, @Nullable Object> body = new LinkedHashMap<>();
        body.put("count", page.rows().size());
        if ("true".equals(request.value("total"))) {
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
        RowShape shape = listing.shape(true, RowShape.Reference.OBJECT);
        body.put("data", listing.rows(shape.of(membersRead(request))));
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

    /** Applies {@code fields} to the row's own members. A path keeps its whole relation, and the key always stays. */
    @Override
    public List<Member<Object>> membersRead(RequestView request) {
        List<Member<Object>> shown = DialectRules.super.membersRead(request);
        String fields = Objects.requireNonNullElse(request.value("fields"), "").strip();
        if (fields.isEmpty()) {
            return shown;
        }
        boolean excluding = fields.startsWith("not(") && fields.endsWith(")");
        Set<Member<Object>> named = new HashSet<>();
        for (String path : Lists.words(excluding ? fields.substring("not(".length(), fields.length() - 1) : fields)) {
            Member<Object> member = request.schema()
                    .memberByCamelName(excluding ? path : Lists.split(path, ".").get(0));
            if (member != null) {
                named.add(member);
            }
        }
        return shown.stream()
                .filter(member -> member.is(Trait.KEY) || named.contains(member) != excluding)
                .toList();
    }

    @Override
    public void describe(ApiDocument document) {
        new BlueCatOpenApi(document).describe();
    }

    @Override
    public Map<String, Object> error(InvalidFilterException fault) {
        // An unknown field anywhere in the expression decides the code, and its message holds the supported list.
        Problem problem = fault.problems().stream()
                .filter(candidate -> candidate.code() == Problem.Code.UNKNOWN_FIELD)
                .findFirst()
                .orElse(fault.problems().get(0));
        int more = fault.problems().size() - 1;
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("status", fault.status());
        body.put("reason", "Bad Request");
        body.put("code", code(problem));
        body.put("message", more == 0 ? problem.toString() : problem + " (And " + more + " more.)");
        return body;
    }

    private static String code(Problem problem) {
        boolean inFilter = problem.parameter().equals(BlueCatExpression.PARAMETER);
        return switch (problem.code()) {
            case UNKNOWN_FIELD -> "InvalidFilterField";
            case INVALID_TOKEN -> "FilterTokenError";
            case INVALID_SYNTAX -> "FilterParseError";
            case UNSUPPORTED_LOOKUP, UNSUPPORTED_BY_BACK_END -> "UnsupportedFilterOperator";
            case NULL_NOT_ALLOWED -> "UnsupportedFilterOperatorForNullValue";
            case WRONG_VALUE_TYPE -> "InvalidFilterValueType";
            case INVALID_CHOICE -> "InvalidFilterEnumValue";
            case INVALID_DATE -> "InvalidFilterDate";
            case INVALID_ADDRESS -> "InvalidFilterAddress";
            case INVALID_RANGE -> "InvalidFilterAddressRange";
            case INVALID_PARTIAL_ADDRESS -> "InvalidFilterPartialAddress";
            case INVALID_ORDER_SYNTAX -> "OrderByParseError";
            case INVALID_ORDER_FIELD -> "UnsupportedOrderByField";
            case INVALID_ORDER_DIRECTION -> "UnsupportedOrderByOperator";
            case REPEATED_ORDER_FIELD -> "DuplicateOrderByField";
            case INVALID_PAGING ->
                problem.parameter().equals("limit") ? "InvalidLimitParameterValue" : "InvalidOffsetParameterValue";
            case REPEATED_PARAMETER -> "MultipleQueryParameterValues";
            case INVALID_VALUE -> inFilter ? "InvalidFilterValue" : "InvalidQueryParameterValue";
            default -> inFilter ? "FilterParseError" : "InvalidQueryParameterValue";
        };
    }
}
