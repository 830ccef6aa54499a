package dev.filterable.internal.manageiq;

import dev.filterable.Paging;
import dev.filterable.Sort;
import dev.filterable.internal.member.Affix;
import dev.filterable.internal.request.PageSizes;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.write.DialectWriter;
import dev.filterable.internal.write.paging.PageShape;
import dev.filterable.internal.write.rewrite.Lowering;
import dev.filterable.internal.write.spelling.OrderAndPageParameters;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.SomeRelatedRow;
import dev.filterable.internal.write.tree.Unwritable;
import dev.filterable.internal.write.tree.ValueCheck;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes ManageIQ requests, whose filters mean "all of the plain ones, or any one with the prefix". */
final class ManageIqWriter implements DialectWriter {
    private static final String HOW_FILTERS_JOIN =
            "Filters join only as (A and B) or C or D, and negations drop the rows with null.";

    @Override
    public List<Parameter> filter(Node filter, WriteAttempt attempt) {
        List<String> filters = filters(filter, new Lowering<>(attempt, node -> ManageIqSpelling.of(node, attempt)));
        if (attempt.avoidsFaults()) {
            ManageIqFaults.refuseSharedJoins(filter, attempt);
            if (ManageIqFaults.mixesPatternsWithOr(filters)) {
                filters = asPatterns(filter, attempt);
            }
        }
        return filters.stream()
                .map(text -> new Parameter(ManageIqParser.FILTER, text))
                .toList();
    }

    private static List<String> asPatterns(Node filter, WriteAttempt attempt) {
        Lowering<String> patterns = new Lowering<>(attempt, node -> {
            String spelled = ManageIqSpelling.of(node, attempt);
            if (!ManageIqFaults.isPattern(ManageIqFilter.parse(spelled))) {
                throw Unwritable.noOperator();
            }
            return spelled;
        });
        try {
            return filters(filter, patterns);
        } catch (Unwritable notAllPatterns) {
            throw new Unwritable(
                    filter,
                    attempt.product() + " misreads the other filters of a request that has both a"
                            + " pattern and an 'or'. Send one request for each alternative.");
        }
    }

    private static List<String> filters(Node filter, Lowering<String> lowering) {
        List<String> required = List.of();
        List<String> alternatives = new ArrayList<>();
        List<String> whole = conjunction(filter, lowering);
        for (Node alternative : whole == null ? alternativesOf(filter, lowering) : List.<Node>of()) {
            List<String> its = lowering.any(alternative);
            if (its != null) {
                alternatives.addAll(its);
                continue;
            }
            List<String> joined = required.isEmpty() ? conjunction(alternative, lowering) : null;
            if (joined == null) {
                throw refusal(required.isEmpty() ? alternative : filter, lowering);
            }
            required = joined;
        }
        List<String> filters = new ArrayList<>(whole == null ? required : whole);
        alternatives.stream().distinct().forEach(one -> filters.add(filters.isEmpty() ? one : "or " + one));
        return filters;
    }

    /** Takes an alternative apart where only its pieces can be said, one of them perhaps as the conjunction. */
    private static List<Node> alternativesOf(Node node, Lowering<String> lowering) {
        if (node.disjuncts().size() > 1) {
            return node.disjuncts().stream()
                    .flatMap(part -> alternativesOf(part, lowering).stream())
                    .toList();
        } else if (node instanceof SomeRelatedRow some && !some.negated() && lowering.any(node) == null) {
            return alternativesOf(some.inner(), lowering).stream()
                    .map(some::with)
                    .toList();
        }
        return node instanceof ValueCheck check && lowering.any(node) == null ? check.withNullApart() : List.of(node);
    }

    /** All filters on one association speak of one row, so only one part may ask for a row of it. */
    private static @Nullable List<String> conjunction(Node node, Lowering<String> lowering) {
        Set<Object> associations = new HashSet<>();
        List<String> filters = new ArrayList<>();
        for (Node part : node.conjuncts()) {
            Node onRow = part;
            if (part instanceof SomeRelatedRow some) {
                if (some.negated() || !associations.add(some.path())) {
                    return null;
                }
                onRow = some.inner();
            }
            List<String> its = lowering.all(onRow);
            if (its == null) {
                return null;
            }
            filters.addAll(its);
        }
        return filters;
    }

    private static Unwritable refusal(Node node, Lowering<String> lowering) {
        for (Node part : node.conjuncts()) {
            if (conjunction(part, lowering) == null) {
                return lowering.explain(
                        part instanceof SomeRelatedRow some && !some.negated() ? some.inner() : part, HOW_FILTERS_JOIN);
            }
        }
        return new Unwritable(node, "All filters that name one association speak of the same related row.");
    }

    @Override
    public List<Parameter> order(List<Sort<Object>> keys, WriteAttempt attempt) {
        List<Parameter> parameters = new ArrayList<>();
        parameters.add(new Parameter("sort_by", joined(keys, key -> attributeOf(key, attempt))));
        boolean ignoreCase = keys.stream().anyMatch(key -> key.basis() == Sort.Basis.LOWER_CASE);
        List<Sort<Object>> directed = ignoreCase ? withDirection(keys, attempt) : keys;
        if (ignoreCase || keys.stream().anyMatch(Sort::descending)) {
            parameters.add(new Parameter("sort_order", joined(directed, key -> key.descending() ? "desc" : "asc")));
        }
        if (ignoreCase) {
            parameters.add(new Parameter("sort_options", "ignore_case"));
        }
        return parameters;
    }

    /** The original ignores case for just the keys whose direction is given, and fails if one of them is not text. */
    private static List<Sort<Object>> withDirection(List<Sort<Object>> keys, WriteAttempt attempt) {
        int end = keys.size();
        while (!keys.get(end - 1).descending() && keys.get(end - 1).basis() != Sort.Basis.LOWER_CASE) {
            end--;
        }
        List<Sort<Object>> directed = keys.subList(0, end);
        if (attempt.isForRealProduct()
                && !directed.stream()
                        .allMatch(key -> ManageIqOperator.isTextLike(key.field().kind()))) {
            throw new Unwritable(
                    OrderAndPageParameters.describe(keys),
                    attempt.product() + " can ignore case only if the keys that are not text come last and ascend.");
        }
        return directed;
    }

    private static String joined(List<Sort<Object>> keys, Function<Sort<Object>, String> item) {
        return keys.stream().map(item).collect(Collectors.joining(","));
    }

    private static String attributeOf(Sort<Object> key, WriteAttempt attempt) {
        if (!key.path().isEmpty() && !OrderAndPageParameters.isKeyColumn(key)) {
            throw new Unwritable("order by " + key, "The dialect orders by a row's own attributes only.");
        }
        return key.path().isEmpty()
                ? attempt.nameOf(key.field())
                : Affix.ID.addTo(attempt.nameOf(key.path().get(0)), attempt.schema());
    }

    @Override
    public List<Parameter> page(Paging paging) {
        return OrderAndPageParameters.byOffset(paging);
    }

    @Override
    public PageSizes pageSizes() {
        return ManageIqParser.PAGE_SIZES;
    }

    @Override
    public PageShape pageShape() {
        return new PageShape(
                "resources", List.of("links", "next"), "offset", List.of(new Parameter("expand", "resources")));
    }

    @Override
    public void refuseInProduct(Sort<Object> key, WriteAttempt attempt) {
        if (!key.path().isEmpty()) {
            throw attempt.fault("has a key column for only some associations. Declare that column as a field.");
        }
    }
}
