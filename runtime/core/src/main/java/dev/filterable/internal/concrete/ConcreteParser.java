package dev.filterable.internal.concrete;

import dev.filterable.Counting;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.Relation;
import dev.filterable.Sort;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.render.ParsedRequest;
import dev.filterable.internal.request.PageSizes;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.term.Orders;
import dev.filterable.internal.term.Search;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.url.Repeats;
import dev.filterable.internal.value.Numbers;
import dev.filterable.internal.value.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a Concrete request: gathers each name's values, and reads the reserved parameters. */
final class ConcreteParser {
    static final PageSizes PAGE_SIZES = new PageSizes(250, 250);
    static final int NESTED_CAP = 125;

    /** A field with one of these names has its other operators, but no plain equality. */
    static final Set<String> RESERVED = Set.of(
            "ordering",
            "page",
            "c_resp_page_size",
            "c_resp_nested",
            "search",
            ConcreteWindow.START,
            ConcreteWindow.END);

    private final Request request;

    private @Nullable Parameter ordering;
    private @Nullable Parameter page;
    private @Nullable Parameter pageSize;
    private @Nullable Parameter nested;
    private @Nullable Parameter start;
    private @Nullable Parameter end;
    private @Nullable Parameter search;

    ConcreteParser(Request request) {
        this.request = request;
    }

    ListQuery<Object> parse() {
        List<Parameter> parameters = request.takeParameters();
        ConcreteFilterReader tests = new ConcreteFilterReader(request);
        List<Filter<Object>> filters = new ArrayList<>(parameters.size());
        Repeats.byName(parameters, (name, values) -> {
            try {
                if (!noteReserved(name, values.get(values.size() - 1))) {
                    request.budget().predicate();
                    filters.add(tests.filter(name, values));
                }
            } catch (Refusal refusal) {
                request.report(name, refusal);
            }
        });
        ConcreteWindow window = start != null || end != null ? window() : null;
        if (window != null) {
            filters.add(within(window));
        }
        if (search != null) {
            filters.add(request.read(search, this::search, Filter.always()));
        }
        List<Sort<Object>> keys = request.order(ordering, (item, index) -> orderKey(item.strip()));
        boolean isNested = request.read(nested, text -> Values.bool(text, ConcreteFilterReader.TRUE_OR_FALSE), true);
        return ParsedRequest.query(
                request,
                Filter.allOf(filters),
                keys,
                PageSizes.numbered(request, page, pageSize(isNested)),
                Counting.MATCHES,
                ConcretePresentation.of(isNested, start != null ? window : null));
    }

    /** Keeps a reserved parameter for later, and tells whether it is one. */
    private boolean noteReserved(String name, String value) {
        switch (name) {
            case "ordering" -> ordering = value.isBlank() ? null : new Parameter(name, value);
            case "page" -> page = new Parameter(name, value);
            case "c_resp_page_size" -> pageSize = new Parameter(name, value);
            case "c_resp_nested" -> nested = new Parameter(name, value);
            case ConcreteWindow.START -> start = new Parameter(name, value);
            case ConcreteWindow.END -> end = new Parameter(name, value);
            case "search" -> search = new Parameter(name, value);
            default -> {
                return false;
            }
        }
        return true;
    }

    private ConcreteWindow window() {
        Field<Object, ?> field = ConcreteWindow.field(request.schema(), request.access());
        Function<String, BigDecimal> reader = text -> {
            if (field == null) {
                throw new Refusal(
                        Problem.Code.UNKNOWN_PARAMETER,
                        request.schema().name() + " has no modification time. Leave this out.");
            }
            return ConcreteWindow.seconds(text, request.budget());
        };
        BigDecimal from = request.read(start, reader, BigDecimal.ZERO);
        BigDecimal to = request.read(end, reader, BigDecimal.ZERO);
        return ConcreteWindow.of(from, to, request.now());
    }

    private Filter<Object> within(ConcreteWindow window) {
        Field<Object, ?> field = ConcreteWindow.field(request.schema(), request.access());
        return field == null
                ? Filter.never()
                : request.read(start != null ? start : end, text -> window.on(field), Filter.never());
    }

    private Filter<Object> search(String text) {
        Search.requireFields(request.schema(), request.access());
        return Search.words(text, request);
    }

    private Sort<Object> orderKey(String item) {
        ConcreteName name;
        try {
            name = ConcreteName.resolve(Orders.withoutMinus(item), ConcreteOperator.EXACT, request);
        } catch (Refusal refusal) {
            throw refusal.code() == Problem.Code.UNKNOWN_FIELD ? refusal.as(Problem.Code.INVALID_ORDER_FIELD) : refusal;
        }
        if (name.end() instanceof Relation) {
            throw Orders.unsortable(name.end());
        }
        return Orders.key(name.path(), name.subject(request.access()), item.startsWith("-"), Sort.Basis.VALUE);
    }

    private int pageSize(boolean isNested) {
        PageSizes sizes = PAGE_SIZES.under(request.settings());
        int size = pageSize == null
                ? sizes.byDefault()
                : sizes.capped(request.read(pageSize, ConcreteParser::atLeastOne, 1L));
        // A server that sets its own largest page means it for both kinds of output.
        return isNested && request.settings().maxPageSize().isEmpty() ? Math.min(size, NESTED_CAP) : size;
    }

    private static long atLeastOne(String text) {
        long size = Numbers.count(text).orElse(0);
        if (size < 1) {
            throw Refusal.expected(Problem.Code.INVALID_PAGING, "an integer of at least 1", text);
        }
        return size;
    }
}
