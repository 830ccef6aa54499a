package dev.filterable.internal.term;

import dev.filterable.Alternatives;
import dev.filterable.Filter;
import dev.filterable.Relation;
import dev.filterable.internal.limit.Budget;
import dev.filterable.internal.util.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Joins terms as SQL's left joins do: one related row is chosen for each path, and some choice must satisfy the whole tree.
 *
 * <p>The parts of an AND that lie within one relation go together under that relation's {@code Any}. An OR that spans
 * several relations is multiplied out: {@code a and (b or c)} becomes {@code (a and b) or (a and c)}.
 */
public final class SharedRows {
    /** The number of relations that all terms at this level have already followed. */
    private final int depth;

    private final Budget budget;

    /** The parts of the AND that lie wholly within each relation. */
    private final Map<Relation<Object, Object>, List<TermTree>> within = new LinkedHashMap<>();

    private SharedRows(int depth, Budget budget) {
        this.depth = depth;
        this.budget = budget;
    }

    public static Filter<Object> join(TermTree tree, Budget budget) {
        return join(tree, 0, budget);
    }

    private static Filter<Object> join(TermTree tree, int depth, Budget budget) {
        if (!(tree instanceof TermTree.Junction junction)) {
            Term term = (Term) tree;
            budget.copyOf(term.onRow());
            return term.from(depth);
        } else if (junction.all()) {
            return new SharedRows(depth, budget).joinAll(junction.parts());
        }
        // Some choice of rows satisfies one of the alternatives exactly when one of them holds by itself.
        return Alternatives.anyOf(
                junction.parts().stream().map(part -> join(part, depth, budget)).toList());
    }

    private Filter<Object> joinAll(List<TermTree> parts) {
        Map<Relation<Object, Object>, Integer> users = new LinkedHashMap<>();
        parts.forEach(part -> relationsOf(part).forEach(relation -> users.merge(relation, 1, Integer::sum)));
        List<Filter<Object>> filters = new ArrayList<>();
        List<TermTree> spanning = new ArrayList<>();
        for (TermTree part : parts) {
            Relation<Object, Object> only = onlyRelationOf(part);
            if (only != null) {
                within.computeIfAbsent(only, relation -> new ArrayList<>()).add(part);
            } else if (relationsOf(part).stream().allMatch(relation -> users.getOrDefault(relation, 1) == 1)) {
                filters.add(join(part, depth, budget));
            } else {
                spanning.add(part);
            }
        }
        within.forEach((relation, itsParts) -> filters.add(through(relation, itsParts)));
        filters.add(multiplyOut(spanning, Map.of()));
        return Filter.allOf(filters);
    }

    /**
     * Tries each alternative of the first OR in turn.
     *
     * @param chosen what the alternatives chosen so far require of each relation's row
     */
    private Filter<Object> multiplyOut(List<TermTree> spanning, Map<Relation<Object, Object>, List<TermTree>> chosen) {
        List<Filter<Object>> filters = new ArrayList<>();
        if (spanning.isEmpty()) {
            chosen.forEach((relation, parts) -> filters.add(through(relation, parts)));
            return Filter.allOf(filters);
        }
        for (TermTree alternative : groupedAlternatives(spanning.get(0))) {
            filters.add(assuming(alternative, spanning.subList(1, spanning.size()), chosen));
        }
        return Filter.anyOf(filters);
    }

    private Filter<Object> assuming(
            TermTree alternative, List<TermTree> spanning, Map<Relation<Object, Object>, List<TermTree>> chosen) {
        List<Filter<Object>> filters = new ArrayList<>();
        List<TermTree> stillSpanning = new ArrayList<>(spanning);
        Map<Relation<Object, Object>, List<TermTree>> nowChosen = new LinkedHashMap<>(chosen);
        for (TermTree part : partsOf(alternative, true)) {
            Relation<Object, Object> only = onlyRelationOf(part);
            if (only != null) {
                List<TermTree> soFar = nowChosen.getOrDefault(only, within.getOrDefault(only, List.of()));
                nowChosen.put(only, Lists.plus(soFar, part));
            } else if (relationsOf(part).isEmpty()) {
                filters.add(join(part, depth, budget));
            } else {
                stillSpanning.add(part);
            }
        }
        filters.add(multiplyOut(stillSpanning, nowChosen));
        return Filter.allOf(filters);
    }

    /** Keeps together the alternatives that need no related row, and those that lie within the same relation. */
    private List<TermTree> groupedAlternatives(TermTree or) {
        List<TermTree> unrelated = new ArrayList<>();
        Map<Relation<Object, Object>, List<TermTree>> byRelation = new LinkedHashMap<>();
        List<TermTree> groups = new ArrayList<>();
        for (TermTree part : partsOf(or, false)) {
            Relation<Object, Object> only = onlyRelationOf(part);
            if (only != null) {
                byRelation.computeIfAbsent(only, relation -> new ArrayList<>()).add(part);
            } else {
                (relationsOf(part).isEmpty() ? unrelated : groups).add(part);
            }
        }
        if (!unrelated.isEmpty()) {
            groups.add(TermTree.anyOf(unrelated));
        }
        byRelation.values().forEach(parts -> groups.add(TermTree.anyOf(parts)));
        return groups;
    }

    private static List<TermTree> partsOf(TermTree tree, boolean all) {
        return tree instanceof TermTree.Junction junction && junction.all() == all ? junction.parts() : List.of(tree);
    }

    private Filter<Object> through(Relation<Object, Object> relation, List<TermTree> parts) {
        TermTree all = TermTree.allOf(parts);
        return Term.through(relation, join(all, depth + 1, budget), all.onMissingRow());
    }

    /** Returns the next relation of each term, with null for a term that has no related row left to choose. */
    private Set<@Nullable Relation<Object, Object>> nextSteps(TermTree tree) {
        Set<@Nullable Relation<Object, Object>> steps = new LinkedHashSet<>();
        tree.forEachTerm(term ->
                steps.add(term.firstToMany(depth) < 0 ? null : term.path().get(depth)));
        return steps;
    }

    private List<Relation<Object, Object>> relationsOf(TermTree tree) {
        return nextSteps(tree).stream().filter(Objects::nonNull).toList();
    }

    private @Nullable Relation<Object, Object> onlyRelationOf(TermTree tree) {
        Set<@Nullable Relation<Object, Object>> steps = nextSteps(tree);
        return steps.size() == 1 ? steps.iterator().next() : null;
    }
}
