package dev.filterable.internal.awx;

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
import dev.filterable.internal.term.Search;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.util.Lists;
import dev.filterable.internal.value.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads an AWX request: sorts its parameters into terms and reserved ones, and reads the latter. */
final class AwxParser {
    static final PageSizes PAGE_SIZES = new PageSizes(25, 200);

    /** The keys that are never terms. A field with such a name is reached with an explicit lookup. */
    static final Set<String> RESERVED = Set.of(
            "page",
            "page_size",
            "order",
            "order_by",
            "search",
            "role_level",
            "count_disabled",
            "format",
            "limit",
            "no_truncate",
            "type",
            "host_filter");

    static final Set<String> ORDER_PARAMETERS = Set.of("order", "order_by");

    private final Request request;
    private final AwxTerms terms;
    private @Nullable Parameter page;
    private @Nullable Parameter pageSize;
    private @Nullable Parameter search;
    private @Nullable Parameter earlierOrder;
    private @Nullable Parameter order;
    private Counting counting = Counting.MATCHES;

    AwxParser(Request request) {
        this.request = request;
        this.terms = new AwxTerms(request);
    }

    ListQuery<Object> parse() {
        for (Parameter parameter : request.takeParameters()) {
            try {
                read(parameter);
            } catch (Refusal refusal) {
                request.report(parameter.name(), refusal);
            }
        }
        if (search != null) {
            terms.require(request.read(search, words -> Search.words(words, request), Filter.always()));
        }
        Filter<Object> filter = terms.joined();
        List<Sort<Object>> keys = request.order(order, (item, index) -> orderKey(item));
        PageSizes sizes = PAGE_SIZES.under(request.settings());
        long asked = request.read(pageSize, AwxParser::pageSize, 0L);
        Paging paging = PageSizes.numbered(request, page, asked <= 0 ? sizes.byDefault() : sizes.capped(asked));
        return ParsedRequest.query(
                request, filter, keys, paging, counting, new AwxPresentation(counting != Counting.NONE, asked));
    }

    private void read(Parameter parameter) {
        switch (parameter.name()) {
            case "page" -> page = parameter;
            case "page_size" -> pageSize = parameter;
            case "order", "order_by" -> noteOrder(parameter);
            case "search" -> search = parameter;
            case "role_level" -> terms.require(role(parameter.value()));
            case "count_disabled" -> counting = Counting.NONE;
            case "format", "limit", "no_truncate" -> {}
            case "type", "host_filter" ->
                throw new Refusal(
                        Problem.Code.UNKNOWN_PARAMETER,
                        "This parameter is not supported. For a field of that name, write " + parameter.name()
                                + "__exact.");
            default -> terms.add(parameter);
        }
    }

    /** Of the two keys, the one that first appears later counts, with its last value. */
    private void noteOrder(Parameter parameter) {
        if (earlierOrder != null && earlierOrder.name().equals(parameter.name())) {
            return;
        }
        if (order != null && !order.name().equals(parameter.name())) {
            earlierOrder = order;
        }
        order = parameter;
    }

    private Filter<Object> role(String role) {
        request.budget().predicate();
        Map<String, Function<String, Filter<Object>>> roles = request.schema().roles();
        if (roles.isEmpty()) {
            throw new Refusal(
                    Problem.Code.UNKNOWN_PARAMETER, request.schema().name() + " has no roles. Leave role_level out.");
        }
        String caller = request.context().caller();
        if (caller == null) {
            throw new Refusal(
                    Problem.Code.CALLER_REQUIRED, "Roles belong to a caller. Authenticate, or leave role_level out.");
        }
        return roles.getOrDefault(role, anyone -> Filter.never()).apply(caller);
    }

    private Sort<Object> orderKey(String item) {
        AwxPath path = AwxPath.resolve(Lists.split(Orders.withoutMinus(item), AwxKey.SEPARATOR), request);
        return Orders.key(path.relations(), path.subject(request.access()), item.startsWith("-"), Sort.Basis.VALUE);
    }

    private static long pageSize(String text) {
        return Numbers.count(text.strip())
                .orElseThrow(() -> Refusal.expected(Problem.Code.INVALID_PAGING, "an integer", text));
    }
}
