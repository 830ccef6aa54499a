package dev.filterable;

import org.jspecify.annotations.Nullable;

/**
 * Computes a result from a {@link Filter}, with one method for each kind. Pass it to {@link Filter#accept}.
 *
 * <p>It does not descend by itself: call {@code accept} on the operands that you need. No method has a default, so when
 * a release adds a kind of filter, your back end stops compiling and cannot return wrong rows for it.
 *
 * @param <T> the type of the rows
 * @param <R> the type of the result
 */
@Experimental
public interface FilterVisitor<T, R extends @Nullable Object> {
    /** Visits a filter that keeps every row, or none. */
    R visitConstant(Filter.Constant<T> constant);

    /** Visits a conjunction. */
    R visitAnd(Filter.And<T> and);

    /** Visits a disjunction. */
    R visitOr(Filter.Or<T> or);

    /** Visits a negation. */
    R visitNot(Filter.Not<T> not);

    /** Visits a condition on one of the row's own fields. */
    R visitTest(Filter.Test<T> test);

    /** Visits a filter on related rows. Its inner filter needs a visitor for their type, {@code U}. */
    <U> R visitAny(Filter.Any<T, U> any);

    /** Visits a filter on a row and its ancestors in a tree. */
    R visitUnder(Filter.Under<T> under);
}
