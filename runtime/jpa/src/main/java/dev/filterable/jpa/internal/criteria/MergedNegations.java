package dev.filterable.jpa.internal.criteria;

import dev.filterable.Alternatives;
import dev.filterable.Filter;
import java.util.ArrayList;
import java.util.List;

/** Merges the negated operands of an AND, so that a thousand exclusions on one member are one list or one subquery. */
final class MergedNegations {
    private MergedNegations() {}

    /** Returns the operands of an AND, with the negated ones merged: not a and not b is not (a or b). */
    static <T> List<Filter<T>> in(List<Filter<T>> operands) {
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
        Alternatives.merge(excluded).forEach(filter -> merged.add(filter.not()));
        return merged;
    }
}
