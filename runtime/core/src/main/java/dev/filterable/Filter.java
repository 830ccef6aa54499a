package dev.filterable;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable condition on rows. Its logic has two values: a test on null is false unless it asks for null, and
 * {@link #not} is the exact complement, so it keeps nulls.
 *
 * <p>A later release may add records to this sealed interface. Inspect a filter with a {@link FilterVisitor}, so that
 * the compiler shows you where a new one needs handling.
 *
 * @param <T> the type of the rows
 */
public sealed interface Filter<T> {
    /** Keeps every row. */
    static <T> Filter<T> always() {
        return Connective.AND.identity();
    }

    /** Keeps no row. */
    static <T> Filter<T> never() {
        return Connective.OR.identity();
    }

    /** Keeps the rows that satisfy all of the filters: every row, if there is none. */
    static <T> Filter<T> allOf(List<Filter<T>> filters) {
        return Connective.AND.join(filters);
    }

    /** Keeps the rows that satisfy at least one of the filters: no row, if there is none. */
    static <T> Filter<T> anyOf(List<Filter<T>> filters) {
        return Connective.OR.join(filters);
    }

    /** Keeps the rows of which some related row satisfies the filter. */
    static <T, R> Filter<T> any(Relation<T, R> relation, Filter<R> filter) {
        return filter instanceof Constant<R> constant && !constant.value() ? never() : new Any<>(relation, filter);
    }

    /** Keeps the rows of a tree that satisfy the filter, and their descendants at any depth. */
    static <T> Filter<T> under(ToOne<T, T> parent, Filter<T> roots) {
        return roots instanceof Constant ? roots : new Under<>(parent, roots);
    }

    /** Keeps the rows that satisfy both filters. */
    default Filter<T> and(Filter<T> other) {
        return allOf(List.of(this, other));
    }

    /** Keeps the rows that satisfy either filter. */
    default Filter<T> or(Filter<T> other) {
        return anyOf(List.of(this, other));
    }

    /** Keeps exactly the rows that this filter drops. */
    default Filter<T> not() {
        if (this instanceof Not<T> not) {
            return not.operand();
        }
        return this instanceof Constant<T> constant ? new Constant<>(!constant.value()) : new Not<>(this);
    }

    /** Calls the visitor's method for this kind of filter, and returns its result. */
    @Experimental
    <R extends @Nullable Object> R accept(FilterVisitor<T, R> visitor);

    /** Holds for every row, or for none. */
    record Constant<T>(boolean value) implements Filter<T> {
        @Override
        public String toString() {
            return String.valueOf(value);
        }

        @Override
        @Experimental
        public <R extends @Nullable Object> R accept(FilterVisitor<T, R> visitor) {
            return visitor.visitConstant(this);
        }
    }

    /** Holds when all of the operands do. */
    record And<T>(List<Filter<T>> operands) implements Filter<T> {
        /** Copies the operands. */
        public And {
            operands = List.copyOf(operands);
        }

        @Override
        public String toString() {
            return FilterText.joined(operands, " and ");
        }

        @Override
        @Experimental
        public <R extends @Nullable Object> R accept(FilterVisitor<T, R> visitor) {
            return visitor.visitAnd(this);
        }
    }

    /** Holds when at least one of the operands does. */
    record Or<T>(List<Filter<T>> operands) implements Filter<T> {
        /** Copies the operands. */
        public Or {
            operands = List.copyOf(operands);
        }

        @Override
        public String toString() {
            return FilterText.joined(operands, " or ");
        }

        @Override
        @Experimental
        public <R extends @Nullable Object> R accept(FilterVisitor<T, R> visitor) {
            return visitor.visitOr(this);
        }
    }

    /** Holds when the operand does not. */
    record Not<T>(Filter<T> operand) implements Filter<T> {
        @Override
        public String toString() {
            return "not (" + operand + ")";
        }

        @Override
        @Experimental
        public <R extends @Nullable Object> R accept(FilterVisitor<T, R> visitor) {
            return visitor.visitNot(this);
        }
    }

    /** Holds when the row's value of the field meets the condition. */
    record Test<T>(Field<T, ?> field, Condition condition) implements Filter<T> {
        /** Checks that the condition suits the field. */
        public Test {
            field.requireSuitable(condition);
        }

        @Override
        public String toString() {
            return FilterText.test(field.name(), condition);
        }

        @Override
        @Experimental
        public <R extends @Nullable Object> R accept(FilterVisitor<T, R> visitor) {
            return visitor.visitTest(this);
        }
    }

    /** Holds when some related row satisfies the filter, so never when there is no related row. */
    record Any<T, R>(Relation<T, R> relation, Filter<R> filter) implements Filter<T> {
        @Override
        public String toString() {
            return relation + (filter.equals(always()) ? " exists" : " has (" + filter + ")");
        }

        @Override
        @Experimental
        public <X extends @Nullable Object> X accept(FilterVisitor<T, X> visitor) {
            return visitor.visitAny(this);
        }
    }

    /** Holds when the row or one of its ancestors satisfies {@code roots}. */
    record Under<T>(ToOne<T, T> parent, Filter<T> roots) implements Filter<T> {
        @Override
        public String toString() {
            return "at or under (" + roots + ")";
        }

        @Override
        @Experimental
        public <R extends @Nullable Object> R accept(FilterVisitor<T, R> visitor) {
            return visitor.visitUnder(this);
        }
    }
}
