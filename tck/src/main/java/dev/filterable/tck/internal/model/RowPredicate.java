package dev.filterable.tck.internal.model;

import java.util.function.Function;
import java.util.function.Predicate;

/** Decides whether a row belongs in an answer. */
@FunctionalInterface
public interface RowPredicate {
    RowPredicate EVERY_ROW = row -> Truth.YES;
    RowPredicate NO_ROW = row -> Truth.NO;

    Truth on(Row row);

    /** Holds if some value of the field passes. A null gives {@code onNull}. */
    static RowPredicate some(Field field, Truth onNull, Function<Object, Truth> test) {
        return row -> {
            Truth truth = Truth.NO;
            for (Object cell : row.cells(field)) {
                truth = truth.or(cell == Blank.UNKNOWN ? Truth.MAYBE : cell == Blank.NULL ? onNull : test.apply(cell));
            }
            return truth;
        };
    }

    /** Holds if some value of the field passes. A null never does. */
    static RowPredicate where(Field field, Predicate<Object> test) {
        return some(field, Truth.NO, value -> Truth.of(test.test(value)));
    }

    static RowPredicate isNull(Field field) {
        return some(field, Truth.YES, value -> Truth.NO);
    }

    default RowPredicate not() {
        return row -> on(row).not();
    }

    default RowPredicate and(RowPredicate other) {
        return row -> on(row).and(other.on(row));
    }

    default RowPredicate or(RowPredicate other) {
        return row -> on(row).or(other.on(row));
    }

    /** Leaves open the rows on which another legitimate reading differs. */
    default RowPredicate agree(RowPredicate other) {
        return row -> on(row).agree(other.on(row));
    }

    /** Holds if one and the same related row passes the whole test. */
    default RowPredicate onOneItemOf(String member) {
        return row -> row.oncePerItemOf(member).stream().map(this::on).reduce(Truth.NO, Truth::or);
    }
}
