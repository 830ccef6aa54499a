package dev.filterable.tck.internal.model;

import java.util.function.Function;
import java.util.function.Predicate;

/** Decides whether a row belongs in an answer. */
@FunctionalInterface
public interface RowTest {
    RowTest EVERY_ROW = row -> Truth.YES;
    RowTest NO_ROW = row -> Truth.NO;

    Truth on(Row row);

    /** Holds if some value of the field passes. A null gives {@code onNull}. */
    static RowTest some(Field field, Truth onNull, Function<Object, Truth> test) {
        return row -> {
            Truth truth = Truth.NO;
            for (Object cell : row.cells(field)) {
                truth = truth.or(cell == Blank.UNKNOWN ? Truth.MAYBE : cell == Blank.NULL ? onNull : test.apply(cell));
            }
            return truth;
        };
    }

    /** Holds if some value of the field passes. A null never does. */
    static RowTest where(Field field, Predicate<Object> test) {
        return some(field, Truth.NO, value -> Truth.of(test.test(value)));
    }

    static RowTest isNull(Field field) {
        return some(field, Truth.YES, value -> Truth.NO);
    }

    default RowTest not() {
        return row -> on(row).not();
    }

    default RowTest and(RowTest other) {
        return row -> on(row).and(other.on(row));
    }

    default RowTest or(RowTest other) {
        return row -> on(row).or(other.on(row));
    }

    /** Leaves open the rows on which another legitimate reading differs. */
    default RowTest agree(RowTest other) {
        return row -> on(row).agree(other.on(row));
    }

    /** Holds if one and the same related row passes the whole test. */
    default RowTest onOneItemOf(String member) {
        return row -> row.oncePerItemOf(member).stream().map(this::on).reduce(Truth.NO, Truth::or);
    }
}
