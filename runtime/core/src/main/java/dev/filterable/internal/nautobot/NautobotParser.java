package dev.filterable.internal.nautobot;

import dev.filterable.Counting;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.ListQuery;
import dev.filterable.Member;
import dev.filterable.Paging;
import dev.filterable.Problem;
import dev.filterable.Relation;
import dev.filterable.Sort;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.render.ParsedRequest;
import dev.filterable.internal.request.PageSizes;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.term.Orders;
import dev.filterable.internal.term.Search;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.url.Repeats;
import dev.filterable.internal.util.Excerpt;
import dev.filterable.internal.util.Lists;
import dev.filterable.internal.value.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a Nautobot request: gathers each key's values, and reads the reserved parameters. */
final class NautobotParser {
    static final PageSizes PAGE_SIZES = new PageSizes(50, 1000);

    private static final System.Logger LOG = System.getLogger("dev.filterable.nautobot");
    static final String SEARCH = "q";

    /** A field with one of these names has its other lookups, but no bare one. */
    static final Set<String> RESERVED = Set.of("limit", "offset", "sort", "format", "api_version", "brief", "include");

    static final Set<String> RESERVED_UNLESS_A_MEMBER = Set.of("ordering", "depth", "exclude_m2m", "q");

    private final Request request;

    private List<String> ignored = List.of();
    private @Nullable Parameter sort;
    private long limit = -1;
    private long offset;
    private NautobotPresentation presentation = NautobotPresentation.WITHOUT_DEPTH;

    NautobotParser(Request request) {
        this.request = request;
    }

    ListQuery<Object> parse() {
        List<Parameter> tests = request.takeParameters();
        int count = 0;
        for (int i = 0; i < tests.size(); i++) {
            if (!noteReserved(tests.get(i))) {
                tests.set(count++, tests.get(i));
            }
        }
        Filter<Object> filter = filter(count == tests.size() ? tests : tests.subList(0, count));
        List<Sort<Object>> keys = request.order(sort, (item, index) -> orderKey(item));
        PageSizes sizes = PAGE_SIZES.under(request.settings());
        int size = limit < 0 ? sizes.byDefault() : sizes.capped(limit == 0 ? Long.MAX_VALUE : limit);
        Paging paging = Paging.of(Math.max(0, offset), size);
        return ParsedRequest.query(request, filter, keys, paging, Counting.MATCHES, presentation);
    }

    /** Reads a reserved parameter, and tells whether it is one. */
    private boolean noteReserved(Parameter parameter) {
        switch (parameter.name()) {
            case "limit" -> limit = Numbers.count(parameter.value()).orElse(-1);
            case "offset" -> offset = Numbers.count(parameter.value()).orElse(0);
            case "sort" -> noteSort(parameter);
            case "format", "api_version", "brief", "include" -> {}
            case "ordering", "depth", "exclude_m2m" -> {
                // These are later additions, so a field of the same name keeps its meaning.
                if (isField(parameter.name())) {
                    return false;
                } else if (parameter.name().equals("ordering")) {
                    noteSort(parameter);
                } else if (parameter.name().equals("depth")) {
                    presentation = new NautobotPresentation(depth(parameter.value()));
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A depth that is negative or not an integer counts as not sent. */
    private OptionalInt depth(String text) {
        long wanted = Numbers.count(text).orElse(-1);
        return wanted < 0 || !NautobotNesting.isOffered(request.schema(), request.context())
                ? OptionalInt.empty()
                : OptionalInt.of((int) Math.min(wanted, request.settings().maxDepth()));
    }

    private void noteSort(Parameter parameter) {
        sort = parameter.value().isEmpty() ? null : parameter;
    }

    private boolean isField(String name) {
        return Members.find(request.schema(), name, request.access()) != null;
    }

    private Filter<Object> filter(List<Parameter> tests) {
        NautobotFilterReader reader = new NautobotFilterReader(request);
        List<Filter<Object>> filters = new ArrayList<>(tests.size());
        Repeats.byName(tests, (key, values) -> {
            try {
                request.budget().predicates(values.size());
                filters.add(isSearch(key) ? search(values) : reader.filter(key, values));
            } catch (Refusal refusal) {
                refuse(key, refusal);
            }
        });
        if (!ignored.isEmpty()) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "Ignored unknown filters on {0}: {1}",
                    request.schema().name(),
                    Excerpt.list(ignored));
        }
        return Filter.allOf(filters);
    }

    private void refuse(String key, Refusal refusal) {
        boolean unknown =
                refusal.code() == Problem.Code.UNKNOWN_FIELD || refusal.code() == Problem.Code.UNSUPPORTED_LOOKUP;
        if (unknown && !request.settings().strict()) {
            ignored = Lists.plus(ignored, Excerpt.of(key));
        } else {
            request.report(key, refusal);
        }
    }

    private boolean isSearch(String key) {
        return key.equals(SEARCH)
                && !isField(key)
                && !Search.fields(request.schema(), request.access()).isEmpty();
    }

    private Filter<Object> search(List<String> values) {
        List<Filter<Object>> alternatives = values.stream()
                .filter(text -> !text.isEmpty())
                .map(text -> Search.text(request.schema(), text, request.access()))
                .toList();
        return alternatives.isEmpty() ? Filter.always() : Filter.anyOf(alternatives);
    }

    private Sort<Object> orderKey(String item) {
        String name = Orders.withoutMinus(item);
        Member<Object> member = Members.find(request.schema(), name, request.access());
        if (member == null) {
            throw Members.unknown(request.schema(), name, request.access()).as(Problem.Code.INVALID_ORDER_FIELD);
        }
        Relation<Object, Object> relation = Members.asRelation(member);
        Field<Object, ?> field =
                relation == null ? (Field<Object, ?>) member : Members.keyOf(relation, request.access());
        return Orders.key(
                relation == null ? List.of() : List.of(relation),
                Subject.of(field),
                item.startsWith("-"),
                Sort.Basis.VALUE);
    }
}
