package dev.filterable.internal.concrete;

import dev.filterable.Paging;
import dev.filterable.Sort;
import dev.filterable.Trait;
import dev.filterable.internal.request.PageSizes;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.util.Lists;
import dev.filterable.internal.write.DialectWriter;
import dev.filterable.internal.write.paging.PageShape;
import dev.filterable.internal.write.rewrite.Lowering;
import dev.filterable.internal.write.spelling.OrderAndPageParameters;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.Unwritable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes Concrete requests: one predicate for each name, all of which must hold. */
final class ConcreteWriter implements DialectWriter {
    private static final String HOW_PREDICATES_JOIN = "There is no 'or', and of a repeated name only the last counts.";

    private static final String TWO_NEGATIONS = " also misreads two negations of one operator.";

    @Override
    public List<Parameter> filter(Node filter, WriteAttempt attempt) {
        ConcreteSpelling spellings = new ConcreteSpelling(attempt);
        Map<String, Parameter> byName = new LinkedHashMap<>();
        List<String> words = new ArrayList<>();
        Lowering<List<Parameter>> lowering =
                new Lowering<>(attempt, node -> usable(spellings.of(node), byName, attempt));
        for (Node part : filter.conjuncts()) {
            List<List<Parameter>> predicates = lowering.all(part);
            String word = predicates == null ? attempt.searchedWord(part) : null;
            if (word != null) {
                words.add(word);
            } else if (predicates == null || !predicates.stream().allMatch(options -> add(options, byName, attempt))) {
                Lowering<List<Parameter>> alone = new Lowering<>(attempt, spellings::of);
                boolean collides = attempt.avoidsFaults() && alone.all(part) != null;
                throw alone.explain(
                        part,
                        collides ? HOW_PREDICATES_JOIN + " " + attempt.product() + TWO_NEGATIONS : HOW_PREDICATES_JOIN);
            }
        }
        List<Parameter> parameters = List.copyOf(byName.values());
        if (attempt.avoidsFaults()) {
            ConcreteFaults.refuseBesideLevel(filter, parameters, attempt);
        }
        return words.isEmpty() ? parameters : Lists.plus(parameters, new Parameter("search", String.join(" ", words)));
    }

    private static List<Parameter> usable(
            List<Parameter> options, Map<String, Parameter> byName, WriteAttempt attempt) {
        List<Parameter> usable = options.stream()
                .filter(option -> isUsable(option, byName, attempt))
                .toList();
        if (usable.isEmpty()) {
            throw Unwritable.because(HOW_PREDICATES_JOIN);
        }
        return usable;
    }

    private static boolean add(List<Parameter> options, Map<String, Parameter> byName, WriteAttempt attempt) {
        Optional<Parameter> first = options.stream()
                .filter(option -> isUsable(option, byName, attempt))
                .findFirst();
        first.ifPresent(parameter -> byName.put(parameter.name(), parameter));
        return first.isPresent();
    }

    /** Of two negations with one operator, the original drops only the rows that match both. Equality is exempt. */
    private static boolean isUsable(Parameter option, Map<String, Parameter> byName, WriteAttempt attempt) {
        String operator = operatorOf(option.name());
        boolean merges = option.name().endsWith("!")
                && !operator.isEmpty()
                && byName.keySet().stream()
                        .anyMatch(name -> name.endsWith("!") && operatorOf(name).equals(operator));
        return !byName.containsKey(option.name()) && !(merges && attempt.avoidsFaults());
    }

    /** Returns the operator in a parameter's name, which is empty for equality. */
    static String operatorOf(String name) {
        int separator = name.lastIndexOf("__");
        String last =
                separator < 0 ? "" : name.substring(separator + "__".length()).replace("!", "");
        return ConcreteOperator.spelled(last) != null ? last : "";
    }

    @Override
    public void refuseInProduct(Sort<Object> key, WriteAttempt attempt) {
        if (!key.path().isEmpty() || key.field().is(Trait.KEY)) {
            throw attempt.fault("ignores an order through a relation, and mostly one by uid.");
        }
    }

    @Override
    public List<Parameter> order(List<Sort<Object>> keys, WriteAttempt attempt) {
        // Only a tie-break names the product's key. The product mostly ignores it, but never the time of creation.
        return OrderAndPageParameters.signedOrder("ordering", keys, key -> {
            String name = OrderAndPageParameters.path(key, "__", attempt::nameOf);
            return attempt.isForRealProduct() && key.field().is(Trait.KEY) ? name + ",creation_date" : name;
        });
    }

    @Override
    public List<Parameter> page(Paging paging) {
        List<Parameter> page = OrderAndPageParameters.byNumber(paging, "c_resp_page_size");
        return paging.limit() > ConcreteParser.NESTED_CAP
                ? Lists.plus(page, new Parameter("c_resp_nested", "false"))
                : page;
    }

    @Override
    public PageSizes pageSizes() {
        return ConcreteParser.PAGE_SIZES;
    }

    @Override
    public PageShape pageShape() {
        return PageShape.ofRestFramework("page");
    }
}
