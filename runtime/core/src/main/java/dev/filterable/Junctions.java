package dev.filterable;

import java.util.ArrayList;
import java.util.List;

/** Builds flat conjunctions and disjunctions with no constants in them. */
final class Junctions {
    private Junctions() {}

    static <T> Filter<T> join(List<Filter<T>> filters, boolean conjunction) {
        if (filters.size() == 1) {
            return filters.get(0);
        }
        List<Filter<T>> operands = new ArrayList<>(filters.size());
        for (Filter<T> filter : filters) {
            if (filter instanceof Filter.Constant<T> constant) {
                if (constant.value() != conjunction) {
                    return constant;
                }
            } else if (conjunction && filter instanceof Filter.And<T> and) {
                operands.addAll(and.operands());
            } else if (!conjunction && filter instanceof Filter.Or<T> or) {
                operands.addAll(or.operands());
            } else {
                operands.add(filter);
            }
        }
        return switch (operands.size()) {
            case 0 -> new Filter.Constant<>(conjunction);
            case 1 -> operands.get(0);
            default -> conjunction ? new Filter.And<>(operands) : new Filter.Or<>(operands);
        };
    }
}
