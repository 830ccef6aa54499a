package dev.filterable;

import java.util.ArrayList;
import java.util.List;

/** Builds flat conjunctions and disjunctions with no constants in them. */
final class Junctions {
    private static final Filter<?> ALWAYS = new Filter.Constant<>(true);
    private static final Filter<?> NEVER = new Filter.Constant<>(false);

    private Junctions() {}

    @SuppressWarnings("unchecked") // A constant never looks at a row.
    static <T> Filter<T> constant(boolean value) {
        return (Filter<T>) (value ? ALWAYS : NEVER);
    }

    static <T> Filter<T> join(List<Filter<T>> filters, boolean conjunction) {
        if (filters.size() == 1) {
            return filters.get(0);
        }
        if (filters.size() > 1 && isFlat(filters)) {
            return conjunction ? new Filter.And<>(filters) : new Filter.Or<>(filters);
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
            case 0 -> constant(conjunction);
            case 1 -> operands.get(0);
            default -> conjunction ? new Filter.And<>(operands) : new Filter.Or<>(operands);
        };
    }

    private static <T> boolean isFlat(List<Filter<T>> filters) {
        for (Filter<T> filter : filters) {
            if (filter instanceof Filter.Constant || filter instanceof Filter.And || filter instanceof Filter.Or) {
                return false;
            }
        }
        return true;
    }
}
