package dev.filterable.internal.term;

import dev.filterable.Alternatives;
import dev.filterable.Filter;
import dev.filterable.Relation;
import dev.filterable.internal.limit.Budget;
import dev.filterable.internal.util.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Joins terms that speak of the same related rows: one row is chosen for each path prefix, and some choice must
 * satisfy the whole. The input is a conjunction of groups, each a list of alternatives; a plain term is a group of one.
 *
 * <p>A group that lies within one relation goes under that relation's {@code Any} with the others there. A group that
 * spans relations is distributed: one alternative for each relation, holding that relation's own groups again.
 */
public final class SharedRows {
    private final int depth;
    private final Budget budget;

    /** The groups that lie wholly within each relation. */
    private final Map<Relation<Object, Object>, List<List<Term>>> within = new LinkedHashMap<>();

    private final List<List<Term>> spanning = new ArrayList<>();

    private SharedRows(int depth, Budget budget) {
        this.depth = depth;
        this.budget = budget;
    }

    public static Filter<Object> join(List<List<Term>> groups, Budget budget) {
        return new SharedRows(0, budget).join(groups);
    }

    private Filter<Object> join(List<List<Term>> groups) {
        List<Filter<Object>> parts = new ArrayList<>();
        for (List<Term> group : groups) {
            Relation<Object, Object> first = nextStep(group.get(0));
            if (!group.stream().allMatch(term -> nextStep(term) == first)) {
                spanning.add(group);
            } else if (first == null) {
                parts.add(unshared(group));
            } else {
                within.computeIfAbsent(first, relation -> new ArrayList<>()).add(group);
            }
        }
        within.forEach((relation, itsGroups) -> parts.add(through(relation, itsGroups)));
        parts.add(distribute(0, Map.of()));
        return Filter.allOf(parts);
    }

    /** Returns the term's next relation, or null if no row is left to choose on its path. */
    private @Nullable Relation<Object, Object> nextStep(Term term) {
        return term.firstToMany(depth) < 0 ? null : term.path().get(depth);
    }

    private Filter<Object> unshared(List<Term> alternatives) {
        List<Filter<Object>> filters = new ArrayList<>(alternatives.size());
        for (Term term : alternatives) {
            budget.copyOfTerm();
            filters.add(term.from(depth));
        }
        return Alternatives.anyOf(filters);
    }

    private Filter<Object> through(Relation<Object, Object> relation, List<List<Term>> groups) {
        boolean onMissingRow = groups.stream().allMatch(group -> group.stream().anyMatch(Term::onMissingRow));
        return Term.through(relation, new SharedRows(depth + 1, budget).join(groups), onMissingRow);
    }

    /** Tries each relation as the one that satisfies the spanning group at this index, given the choices so far. */
    private Filter<Object> distribute(int index, Map<Relation<Object, Object>, List<List<Term>>> chosen) {
        List<Filter<Object>> parts = new ArrayList<>();
        if (index == spanning.size()) {
            chosen.forEach((relation, groups) -> parts.add(through(relation, groups)));
            return Filter.allOf(parts);
        }
        List<Term> free = new ArrayList<>();
        Map<Relation<Object, Object>, List<Term>> byRelation = new LinkedHashMap<>();
        for (Term term : spanning.get(index)) {
            Relation<Object, Object> relation = nextStep(term);
            (relation == null ? free : byRelation.computeIfAbsent(relation, unused -> new ArrayList<>())).add(term);
        }
        if (!free.isEmpty()) {
            parts.add(unshared(free).and(distribute(index + 1, chosen)));
        }
        byRelation.forEach((relation, alternatives) -> {
            List<List<Term>> soFar = chosen.getOrDefault(relation, within.getOrDefault(relation, List.of()));
            Map<Relation<Object, Object>, List<List<Term>>> withThese = new LinkedHashMap<>(chosen);
            withThese.put(relation, Lists.plus(soFar, alternatives));
            parts.add(distribute(index + 1, withThese));
        });
        return Filter.anyOf(parts);
    }
}
