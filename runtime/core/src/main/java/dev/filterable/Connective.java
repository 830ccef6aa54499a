package dev.filterable;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds flat conjunctions and disjunctions with no constants in them. */
enum Connective {
    AND,
    OR;

    private static final Filter<?> ALWAYS = new Filter.Constant<>(true);
    private static final Filter<?> NEVER = new Filter.Constant<>(false);

    /** Returns the constant that makes no difference as an operand. */
    @SuppressWarnings("unchecked") // A constant never looks at a row.
    <T> Filter<T> identity() {
        return (Filter<T>) (this == AND ? ALWAYS : NEVER);
    }

    <T> Filter<T> join(List<Filter<T>> filters) {
        if (filters.size() == 1) {
            return filters.get(0);
        }
        if (filters.size() > 1 && isFlat(filters)) {
            return node(filters);
        }
        List<Filter<T>> operands = new ArrayList<>(filters.size());
        for (Filter<T> filter : filters) {
            List<Filter<T>> nested = operandsOf(filter);
            if (nested != null) {
                operands.addAll(nested);
            } else if (!(filter instanceof Filter.Constant)) {
                operands.add(filter);
            } else if (!filter.equals(identity())) {
                return filter;
            }
        }
        return switch (operands.size()) {
            case 0 -> identity();
            case 1 -> operands.get(0);
            default -> node(operands);
        };
    }

    private <T> boolean isFlat(List<Filter<T>> filters) {
        for (Filter<T> filter : filters) {
            if (filter instanceof Filter.Constant || operandsOf(filter) != null) {
                return false;
            }
        }
        return true;
    }

    private <T> Filter<T> node(List<Filter<T>> operands) {
        return this == AND ? new Filter.And<>(operands) : new Filter.Or<>(operands);
    }

    /** Returns the operands of a filter that this connective joins, or null for any other filter. */
    private <T> @Nullable List<Filter<T>> operandsOf(Filter<T> filter) {
        if (this == AND) {
            return filter instanceof Filter.And<T> and ? and.operands() : null;
        }
        return filter instanceof Filter.Or<T> or ? or.operands() : null;
    }
}
