package dev.filterable.internal.concrete;

import dev.filterable.Member;
import dev.filterable.Paging;
import dev.filterable.Sort;
import dev.filterable.internal.parse.Lists;
import dev.filterable.internal.parse.PageSizes;
import dev.filterable.internal.parse.Parameter;
import dev.filterable.internal.write.Attempt;
import dev.filterable.internal.write.DialectWriter;
import dev.filterable.internal.write.Lowering;
import dev.filterable.internal.write.Node;
import dev.filterable.internal.write.Spellings;
import dev.filterable.internal.write.Unsaid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes Concrete requests: one predicate for each name, all of which must hold. */
final class ConcreteWriter implements DialectWriter {
    private static final String HOW_PREDICATES_JOIN = "There is no 'or', and of a repeated name only the last counts.";

    @Override
    public List<Parameter> filter(Node filter, Attempt attempt) {
        ConcreteSpellings spellings = new ConcreteSpellings(attempt);
        Map<String, Parameter> byName = new LinkedHashMap<>();
        List<String> words = new ArrayList<>();
        Lowering<List<Parameter>> lowering = new Lowering<>(attempt, node -> unused(spellings.of(node), byName));
        for (Node part : filter.conjuncts()) {
            List<List<Parameter>> predicates = lowering.all(part);
            String word = predicates == null ? attempt.searchedWord(part) : null;
            if (word != null) {
                words.add(word);
            } else if (predicates == null || !predicates.stream().allMatch(options -> add(options, byName))) {
                throw new Lowering<>(attempt, spellings::of).explain(part, HOW_PREDICATES_JOIN);
            }
        }
        List<Parameter> parameters = List.copyOf(byName.values());
        return words.isEmpty() ? parameters : Lists.plus(parameters, new Parameter("search", String.join(" ", words)));
    }

    private static List<Parameter> unused(List<Parameter> options, Map<String, Parameter> byName) {
        List<Parameter> unused = options.stream()
                .filter(option -> !byName.containsKey(option.name()))
                .toList();
        if (unused.isEmpty()) {
            throw Unsaid.because(HOW_PREDICATES_JOIN);
        }
        return unused;
    }

    /** The original joins two negations of one operator wrongly, so a second one prefers another operator. */
    private static boolean add(List<Parameter> options, Map<String, Parameter> byName) {
        Set<String> negated = byName.keySet().stream()
                .filter(name -> name.endsWith("!"))
                .map(ConcreteWriter::operatorOf)
                .collect(Collectors.toSet());
        Optional<Parameter> best = options.stream()
                .filter(option -> !byName.containsKey(option.name()))
                .min(Comparator.comparing(
                        option -> option.name().endsWith("!") && negated.contains(operatorOf(option.name()))));
        best.ifPresent(parameter -> byName.put(parameter.name(), parameter));
        return best.isPresent();
    }

    private static String operatorOf(String name) {
        int last = name.lastIndexOf("__");
        return last < 0 ? "" : name.substring(last);
    }

    @Override
    public List<Parameter> order(List<Sort<Object>> keys) {
        return Spellings.signedOrder("ordering", keys, key -> Spellings.path(key, "__", Member::name));
    }

    @Override
    public List<Parameter> page(Paging paging) {
        List<Parameter> page = Spellings.byNumber(paging, "c_resp_page_size");
        return paging.limit() > ConcreteParser.NESTED_CAP
                ? Lists.plus(page, new Parameter("c_resp_nested", "false"))
                : page;
    }

    @Override
    public PageSizes pageSizes() {
        return ConcreteParser.PAGE_SIZES;
    }
}
