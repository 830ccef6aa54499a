package dev.filterable.internal.bluecat;

import dev.filterable.Counting;
import dev.filterable.Filter;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.Problem;
import dev.filterable.Sort;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.render.ParsedRequest;
import dev.filterable.internal.request.PageSizes;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.term.Orders;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.util.Excerpt;
import dev.filterable.internal.util.Lists;
import dev.filterable.internal.value.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a BlueCat request: its six parameters, each at most once. */
final class BlueCatParser {
    static final PageSizes PAGE_SIZES = new PageSizes(1000, 100_000);

    static final Set<String> NAMING_FIELDS = Set.of(BlueCatExpression.PARAMETER);

    private static final List<String> PARAMETERS =
            List.of(BlueCatExpression.PARAMETER, "orderBy", "offset", "limit", "total", "fields");

    private final Request request;
    private @Nullable Parameter filter;
    private @Nullable Parameter orderBy;
    private @Nullable Parameter offset;
    private @Nullable Parameter limit;
    private @Nullable Parameter total;
    private @Nullable Parameter fields;
    private @Nullable Set<Sort<Object>> orderKeys;

    BlueCatParser(Request request) {
        this.request = request;
    }

    ListQuery<Object> parse() {
        for (Parameter parameter : request.takeParameters()) {
            try {
                gather(parameter);
            } catch (Refusal refusal) {
                request.report(parameter.name(), refusal);
            }
        }
        Filter<Object> parsed = request.read(filter, text -> BlueCatExpression.parse(text, request), Filter.always());
        List<Sort<Object>> keys = request.order(orderBy, (item, index) -> orderKey(item.strip()));
        int size =
                limit == null ? PAGE_SIZES.under(request.settings()).byDefault() : request.read(limit, this::limit, 1);
        long skipped = request.read(offset, BlueCatParser::offset, 0L);
        Counting counting = request.read(total, BlueCatParser::counting, Counting.NONE);
        BlueCatPresentation presentation = new BlueCatPresentation(
                counting == Counting.MATCHES,
                fields == null ? "" : fields.value().strip());
        return ParsedRequest.query(request, parsed, keys, Paging.of(skipped, size), counting, presentation);
    }

    private void gather(Parameter parameter) {
        switch (parameter.name()) {
            case BlueCatExpression.PARAMETER -> filter = once(filter, parameter);
            case "orderBy" -> orderBy = once(orderBy, parameter);
            case "offset" -> offset = once(offset, parameter);
            case "limit" -> limit = once(limit, parameter);
            case "total" -> total = once(total, parameter);
            case "fields" -> fields = once(fields, parameter);
            default ->
                throw refusal(Problem.Code.UNKNOWN_PARAMETER, "Unknown parameter.")
                        .suggesting(parameter.name(), PARAMETERS)
                        .plus(" Expected one of: " + String.join(", ", PARAMETERS) + ".");
        }
    }

    private Parameter once(@Nullable Parameter earlier, Parameter parameter) {
        if (earlier != null) {
            throw refusal(Problem.Code.REPEATED_PARAMETER, "This parameter is given twice. Send it once.");
        }
        return parameter;
    }

    /** A refused parameter counts as a predicate, which bounds the number of problems. */
    private Refusal refusal(Problem.Code code, String reason) {
        request.budget().predicate();
        return new Refusal(code, reason);
    }

    private Sort<Object> orderKey(String item) {
        int open = item.indexOf('(');
        boolean wrapped = open > 0 && item.endsWith(")");
        String wrapper = wrapped ? item.substring(0, open).strip() : "asc";
        String path = wrapped ? item.substring(open + 1, item.length() - 1).strip() : item;
        if (path.isEmpty() || path.startsWith("-") || path.chars().anyMatch(c -> c == '(' || c == ')' || c == ' ')) {
            throw Refusal.expected(
                    Problem.Code.INVALID_ORDER_SYNTAX, "a key such as name, asc(name) or desc(name)", item);
        } else if (!wrapper.equals("asc") && !wrapper.equals("desc")) {
            throw Refusal.expected(Problem.Code.INVALID_ORDER_DIRECTION, "asc or desc", wrapper);
        }
        BlueCatPath resolved;
        try {
            resolved = BlueCatPath.resolve(Lists.split(path, "."), request);
        } catch (Refusal refusal) {
            throw refusal.code() == Problem.Code.UNKNOWN_FIELD ? refusal.as(Problem.Code.INVALID_ORDER_FIELD) : refusal;
        }
        if (orderKeys == null) {
            orderKeys = new HashSet<>();
        }
        if (!orderKeys.add(Orders.key(resolved.relations(), resolved.subject(), false, Sort.Basis.VALUE))) {
            throw new Refusal(
                    Problem.Code.REPEATED_ORDER_FIELD, Excerpt.of(path) + " is named twice. Name each key once.");
        }
        return Orders.key(resolved.relations(), resolved.subject(), wrapper.equals("desc"), Sort.Basis.VALUE);
    }

    private int limit(String text) {
        int most = PAGE_SIZES.under(request.settings()).most();
        long limit = Numbers.count(text).orElse(0);
        if (limit < 1 || limit > most) {
            throw Refusal.expected(Problem.Code.INVALID_PAGING, "an integer from 1 to " + most, text);
        }
        return (int) limit;
    }

    private static long offset(String text) {
        long offset = Numbers.count(text).orElse(-1);
        if (offset < 0) {
            throw Refusal.expected(Problem.Code.INVALID_PAGING, "an integer of at least 0", text);
        }
        return offset;
    }

    private static Counting counting(String text) {
        return switch (text) {
            case "true" -> Counting.MATCHES;
            case "false" -> Counting.NONE;
            default -> throw Refusal.expected(Problem.Code.INVALID_VALUE, "true or false", text);
        };
    }
}
