package dev.filterable.internal.manageiq;

import dev.filterable.Alternatives;
import dev.filterable.Counting;
import dev.filterable.Filter;
import dev.filterable.Kind;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.Problem;
import dev.filterable.Sort;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.render.ParsedRequest;
import dev.filterable.internal.request.PageSizes;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.term.Orders;
import dev.filterable.internal.term.SharedRows;
import dev.filterable.internal.term.Term;
import dev.filterable.internal.term.TermTree;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.util.Ascii;
import dev.filterable.internal.util.Lists;
import dev.filterable.internal.value.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a ManageIQ request: joins its filters, and reads its order and page. */
final class ManageIqParser {
    static final PageSizes PAGE_SIZES = new PageSizes(1000, 1000);
    static final String FILTER = "filter[]";
    static final Set<String> NAMING_FIELDS = Set.of(FILTER, "attributes");

    private final Request request;
    private final ManageIqSyntax syntax;
    private final List<Filter<Object>> required = new ArrayList<>();
    private List<Term> sharing = List.of();
    private final List<Filter<Object>> alternatives = new ArrayList<>();
    private @Nullable Parameter sortBy;
    private @Nullable Parameter attributes;
    private @Nullable Parameter offset;
    private @Nullable Parameter limit;
    private List<String> sortOrder = List.of();
    private boolean ignoreCase;
    private boolean filtered;
    private boolean hidesResources;
    private boolean expandsResources;

    ManageIqParser(Request request) {
        this.request = request;
        this.syntax = new ManageIqSyntax(request.budget());
    }

    ListQuery<Object> parse() {
        for (Parameter parameter : request.takeParameters()) {
            try {
                read(parameter);
            } catch (Refusal refusal) {
                request.report(parameter.name(), refusal);
            }
        }
        Filter<Object> filter = joined();
        List<Sort<Object>> keys = request.order(sortBy, this::orderKey);
        ManageIqPresentation presentation =
                new ManageIqPresentation(filtered, hidesResources, expandsResources, chosenAttributes());
        int size = request.read(
                limit, this::limit, PAGE_SIZES.under(request.settings()).byDefault());
        long skipped = request.read(offset, text -> text.isEmpty() ? 0 : digits(text), 0L);
        return ParsedRequest.query(
                request, filter, keys, Paging.of(skipped, size), Counting.MATCHES_AND_COLLECTION, presentation);
    }

    private @Nullable ManageIqResources chosenAttributes() {
        if (attributes == null) {
            return null;
        }
        try {
            return ManageIqResources.of(request.schema(), Lists.split(attributes.value()), request.access());
        } catch (Refusal refusal) {
            request.report(attributes.name(), refusal);
            return null;
        }
    }

    private void read(Parameter parameter) {
        switch (parameter.name()) {
            case FILTER -> add(parameter.value());
            case "sort_by" -> sortBy = parameter.value().isEmpty() ? null : parameter;
            case "sort_order" -> sortOrder = Lists.split(parameter.value());
            case "sort_options" -> ignoreCase = Lists.split(parameter.value()).contains("ignore_case");
            case "hide" -> hidesResources = Lists.split(parameter.value()).contains("resources");
            case "expand" -> expandsResources = Lists.split(parameter.value()).contains("resources");
            case "attributes" -> attributes = parameter;
            case "offset" -> offset = parameter;
            case "limit" -> limit = parameter;
            case "by_tag", "collection_class" -> refuse("This parameter is not offered. Use filter[] instead.");
            default -> {
                if (parameter.name().equals("filter") || parameter.name().startsWith("filter[")) {
                    refuse("Filters are sent as filter[]=name=abc, with nothing between the brackets.");
                }
            }
        }
    }

    private void refuse(String reason) {
        request.budget().predicate();
        throw new Refusal(Problem.Code.UNKNOWN_PARAMETER, reason);
    }

    private void add(String text) {
        filtered = true;
        if (text.isBlank()) {
            return;
        }
        request.budget().predicate();
        ManageIqFilter filter = ManageIqFilter.parse(text);
        Term term = ManageIqPredicate.term(filter, request, syntax);
        if (filter.alternative()) {
            // Some choice of rows satisfies one of the alternatives just when one of them holds by itself.
            alternatives.add(term.alone());
        } else if (term.firstToMany(0) < 0) {
            required.add(term.alone());
        } else {
            sharing = Lists.plus(sharing, term);
        }
    }

    private Filter<Object> joined() {
        if (!sharing.isEmpty()) {
            required.add(SharedRows.join(TermTree.allOf(sharing), request.budget()));
        }
        if (alternatives.isEmpty()) {
            return Filter.allOf(required);
        }
        if (!required.isEmpty()) {
            alternatives.add(0, Filter.allOf(required));
        }
        return Alternatives.anyOf(alternatives);
    }

    private Sort<Object> orderKey(String name, int index) {
        ManageIqAttribute attribute;
        try {
            attribute = ManageIqAttribute.own(request.schema(), name, List.of(), request.access());
        } catch (Refusal refusal) {
            throw refusal.as(Problem.Code.INVALID_ORDER_FIELD);
        }
        String direction = index < sortOrder.size() ? sortOrder.get(index) : "";
        boolean descending = Ascii.isWord(direction, "desc") || Ascii.isWord(direction, "descending");
        return Orders.key(
                attribute.path(),
                attribute.subject(),
                descending,
                basis(attribute.field().kind()));
    }

    private Sort.Basis basis(Kind kind) {
        return switch (kind) {
            case TEXT, ENUM -> ignoreCase ? Sort.Basis.LOWER_CASE : Sort.Basis.VALUE;
            // The text of an address is in lower case already.
            case ADDRESS, NETWORK -> Sort.Basis.TEXT;
            default -> Sort.Basis.VALUE;
        };
    }

    private int limit(String text) {
        long size = digits(text);
        if (size == 0) {
            throw Refusal.expected(Problem.Code.INVALID_PAGING, "a limit of at least 1", text);
        }
        return PAGE_SIZES.under(request.settings()).capped(size);
    }

    private static long digits(String text) {
        if (text.isEmpty() || Ascii.skipDigits(text, 0) < text.length()) {
            throw Refusal.expected(Problem.Code.INVALID_PAGING, "digits only", text);
        }
        return Numbers.count(text).orElseThrow();
    }
}
