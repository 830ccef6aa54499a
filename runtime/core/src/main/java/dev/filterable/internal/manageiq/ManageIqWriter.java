package dev.filterable.internal.manageiq;

import dev.filterable.Paging;
import dev.filterable.Sort;
import dev.filterable.internal.parse.PageSizes;
import dev.filterable.internal.parse.Parameter;
import dev.filterable.internal.write.Attempt;
import dev.filterable.internal.write.Check;
import dev.filterable.internal.write.DialectWriter;
import dev.filterable.internal.write.Lowering;
import dev.filterable.internal.write.Node;
import dev.filterable.internal.write.Some;
import dev.filterable.internal.write.Spellings;
import dev.filterable.internal.write.Unsaid;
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
    public List<Parameter> filter(Node filter, Attempt attempt) {
        Lowering<String> lowering = new Lowering<>(attempt, node -> ManageIqSpelling.of(node, attempt));
        List<String> required = List.of();
        List<String> alternatives = new ArrayList<>();
        List<String> whole = conjunction(filter, attempt);
        for (Node alternative : whole == null ? alternativesOf(filter, lowering) : List.<Node>of()) {
            List<String> its = lowering.any(alternative);
            if (its != null) {
                alternatives.addAll(its);
                continue;
            }
            List<String> joined = required.isEmpty() ? conjunction(alternative, attempt) : null;
            if (joined == null) {
                throw refusal(required.isEmpty() ? alternative : filter, attempt);
            }
            required = joined;
        }
        List<String> filters = new ArrayList<>(whole == null ? required : whole);
        alternatives.stream().distinct().forEach(one -> filters.add(filters.isEmpty() ? one : "or " + one));
        return filters.stream()
                .map(text -> new Parameter(ManageIqParser.FILTER, text))
                .toList();
    }

    /** Takes an alternative apart where only its pieces can be said, one of them perhaps as the conjunction. */
    private static List<Node> alternativesOf(Node node, Lowering<String> lowering) {
        if (node.disjuncts().size() > 1) {
            return node.disjuncts().stream()
                    .flatMap(part -> alternativesOf(part, lowering).stream())
                    .toList();
        } else if (node instanceof Some some && !some.negated() && lowering.any(node) == null) {
            return alternativesOf(some.inner(), lowering).stream()
                    .map(some::with)
                    .toList();
        }
        return node instanceof Check check && lowering.any(node) == null ? check.withNullApart() : List.of(node);
    }

    /** All filters on one association speak of one row, so only one part may ask for a row of it. */
    private static @Nullable List<String> conjunction(Node node, Attempt attempt) {
        Set<Object> associations = new HashSet<>();
        List<String> filters = new ArrayList<>();
        for (Node part : node.conjuncts()) {
            Node onRow = part;
            if (part instanceof Some some) {
                if (some.negated() || !associations.add(some.path())) {
                    return null;
                }
                onRow = some.inner();
            }
            List<String> its = new Lowering<>(attempt, one -> ManageIqSpelling.of(one, attempt)).all(onRow);
            if (its == null) {
                return null;
            }
            filters.addAll(its);
        }
        return filters;
    }

    private static Unsaid refusal(Node node, Attempt attempt) {
        Lowering<String> lowering = new Lowering<>(attempt, one -> ManageIqSpelling.of(one, attempt));
        for (Node part : node.conjuncts()) {
            if (conjunction(part, attempt) == null) {
                return lowering.explain(
                        part instanceof Some some && !some.negated() ? some.inner() : part, HOW_FILTERS_JOIN);
            }
        }
        return new Unsaid(node, "All filters that name one association speak of the same related row.");
    }

    @Override
    public List<Parameter> order(List<Sort<Object>> keys) {
        List<Parameter> parameters = new ArrayList<>();
        parameters.add(new Parameter("sort_by", joined(keys, ManageIqWriter::attributeOf)));
        boolean ignoreCase = keys.stream().anyMatch(key -> key.basis() == Sort.Basis.LOWER_CASE);
        // The original ignores case only for a key whose direction is given.
        if (ignoreCase || keys.stream().anyMatch(Sort::descending)) {
            parameters.add(new Parameter("sort_order", joined(keys, key -> key.descending() ? "desc" : "asc")));
        }
        if (ignoreCase) {
            parameters.add(new Parameter("sort_options", "ignore_case"));
        }
        return parameters;
    }

    private static String joined(List<Sort<Object>> keys, Function<Sort<Object>, String> item) {
        return keys.stream().map(item).collect(Collectors.joining(","));
    }

    private static String attributeOf(Sort<Object> key) {
        if (!key.path().isEmpty() && !Spellings.isKeyColumn(key)) {
            throw new Unsaid("order by " + key, "The dialect orders by a row's own attributes only.");
        }
        return key.path().isEmpty() ? key.field().name() : key.path().get(0).name() + "_id";
    }

    @Override
    public List<Parameter> page(Paging paging) {
        return Spellings.byOffset(paging);
    }

    @Override
    public PageSizes pageSizes() {
        return ManageIqParser.PAGE_SIZES;
    }
}
