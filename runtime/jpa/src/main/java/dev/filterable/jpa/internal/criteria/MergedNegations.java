package dev.filterable.jpa.internal.criteria;

import dev.filterable.Condition;
import dev.filterable.Filter;
import dev.filterable.Relation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Merges the alternatives that test one member, so that a thousand of them are one list or one subquery. */
final class MergedNegations {
    private MergedNegations() {}

    /** Returns the operands of an OR, merged. */
    static <T> List<Filter<T>> ofOr(List<Filter<T>> operands) {
        List<Filter<T>> merged = new ArrayList<>();
        Map<Object, List<Filter<T>>> groups = new LinkedHashMap<>();
        for (Filter<T> operand : operands) {
            Object subject = subjectOf(operand);
            if (subject == null) {
                merged.add(operand);
            } else {
                groups.computeIfAbsent(subject, key -> new ArrayList<>()).add(operand);
            }
        }
        groups.values().forEach(group -> merged.add(group.size() == 1 ? group.get(0) : merge(group)));
        return merged;
    }

    /** Returns the operands of an AND, with the negated ones merged: not a and not b is not (a or b). */
    static <T> List<Filter<T>> ofAnd(List<Filter<T>> operands) {
        int negations = 0;
        for (int i = 0; i < operands.size(); i++) {
            negations += operands.get(i) instanceof Filter.Not ? 1 : 0;
        }
        if (negations < 2) {
            return operands;
        }
        List<Filter<T>> merged = new ArrayList<>();
        List<Filter<T>> excluded = new ArrayList<>();
        for (Filter<T> operand : operands) {
            if (operand instanceof Filter.Not<T> not) {
                excluded.add(not.operand());
            } else {
                merged.add(operand);
            }
        }
        ofOr(excluded).forEach(filter -> merged.add(filter.not()));
        return merged;
    }

    private static @Nullable Object subjectOf(Filter<?> filter) {
        if (filter instanceof Filter.Test<?> test) {
            return test.condition() instanceof Condition.In ? test.field() : null;
        } else if (filter instanceof Filter.Any<?, ?> any) {
            return any.relation();
        }
        // The list keeps a tree apart from a test of the parent itself.
        return filter instanceof Filter.Under<?> under ? List.of(under.parent()) : null;
    }

    private static <T> Filter<T> merge(List<Filter<T>> group) {
        Filter<T> first = group.get(0);
        if (first instanceof Filter.Any<T, ?> any) {
            return mergeRelated(any.relation(), group);
        } else if (first instanceof Filter.Under<T> under) {
            List<Filter<T>> roots =
                    group.stream().map(each -> ((Filter.Under<T>) each).roots()).toList();
            return Filter.under(under.parent(), Filter.anyOf(roots));
        }
        Set<Object> values = new LinkedHashSet<>();
        group.forEach(each -> values.addAll(((Condition.In) ((Filter.Test<T>) each).condition()).values()));
        return new Filter.Test<>(((Filter.Test<T>) first).field(), new Condition.In(List.copyOf(values)));
    }

    @SuppressWarnings("unchecked") // All of the group follow this one relation.
    private static <T, R> Filter<T> mergeRelated(Relation<T, R> relation, List<Filter<T>> group) {
        List<Filter<R>> related =
                group.stream().map(each -> ((Filter.Any<T, R>) each).filter()).toList();
        return Filter.any(relation, Filter.anyOf(related));
    }
}
