package dev.filterable.internal.bluecat;

import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.internal.dialect.DialectRules;
import dev.filterable.internal.openapi.ApiDocument;
import dev.filterable.internal.request.PagingParameters;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.write.DialectWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The BlueCat dialect. */
public final class BlueCatRules implements DialectRules {
    private static final PagingParameters PAGING =
            PagingParameters.NONE.withOffset("offset").withSize("limit").withOrder("orderBy");

    @Override
    public ListQuery<Object> parse(Request request) {
        return new BlueCatParser(request).parse();
    }

    @Override
    public Set<String> parametersThatNameFields() {
        return BlueCatParser.NAMING_FIELDS;
    }

    @Override
    public PagingParameters paging(Request request) {
        return PAGING;
    }

    @Override
    public DialectWriter writer() {
        return new BlueCatWriter();
    }

    @Override
    public void describe(ApiDocument document) {
        new BlueCatOpenApi(document).describe();
    }

    @Override
    public void describeRow(ApiDocument document) {
        new BlueCatOpenApi(document).describeRow();
    }

    @Override
    public Map<String, Object> error(InvalidFilterException fault) {
        // An unknown field anywhere in the expression decides the code, and its message holds the supported list.
        Problem problem = fault.problems().stream()
                .filter(candidate -> candidate.code() == Problem.Code.UNKNOWN_FIELD)
                .findFirst()
                .orElse(fault.problems().get(0));
        int more = fault.problems().size() - 1;
        String message = more == 0 ? problem.toString() : problem + " (And " + more + " more.)";
        return error(fault.status(), "Bad Request", code(problem), message);
    }

    @Override
    public Map<String, Object> rowNotFound(InvalidFilterException fault) {
        return error(fault.status(), "Not Found", "ResourceNotFound", fault.getMessage());
    }

    private static Map<String, Object> error(int status, String reason, String code, String message) {
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("status", status);
        body.put("reason", reason);
        body.put("code", code);
        body.put("message", message);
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
