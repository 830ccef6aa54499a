package dev.filterable.jpa.internal.value;

import dev.filterable.jpa.internal.sql.ColumnType;
import dev.filterable.jpa.internal.sql.ColumnType.Family;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.DatabaseTrait;
import dev.filterable.jpa.internal.sql.Sql;
import java.math.BigDecimal;
import java.util.List;

/**
 * A number that the column and Java hold with different precision. Both sides are compared in the coarser one.
 *
 * @param single whether that is {@code float} rather than {@code double}
 */
record FloatingPoint(Database database, boolean single) implements Readback {
    private static final int DIGITS_OF_A_DOUBLE = 15;

    static Readback of(Database database, Class<?> stored, ColumnType type) {
        if (stored == Float.class) {

            boolean differs = database.has(DatabaseTrait.COMPARES_FLOATS_AS_DOUBLES)
                    || type.is(Family.DOUBLE)
                    || type.is(Family.DECIMAL);
            return differs ? new FloatingPoint(database, /* single= */ true) : UNCHANGED;
        } else if (type.is(Family.REAL)) {
            return new FloatingPoint(database, /* single= */ true);
        }
        boolean differs = stored == Double.class
                ? type.is(Family.DECIMAL) && type.precision() > DIGITS_OF_A_DOUBLE
                : type.is(Family.DOUBLE);
        return differs ? new FloatingPoint(database, /* single= */ false) : UNCHANGED;
    }

    @Override
    public Object nearest(Object stored) {
        double number = ((Number) stored).doubleValue();
        if (stored instanceof Float || (stored instanceof Double && (!single || !Double.isFinite(number)))) {
            return stored;
        }
        double largest = single ? Float.MAX_VALUE : Double.MAX_VALUE;
        double within = Math.max(-largest, Math.min(largest, number));
        BigDecimal shortest = new BigDecimal(single ? Float.toString((float) within) : Double.toString(within));
        if (stored instanceof BigDecimal) {
            return shortest;
        }
        double widened = (float) within;
        return database.readsFloatWidened(number) ? widened : shortest.doubleValue();
    }

    @Override
    public Sql read(Sql column, List<Object> comparedWith) {
        return single ? database.asFloat(column) : database.asDouble(column);
    }

    /** As a double, the largest float is written with all of its digits, and so stays within the range. */
    @Override
    public Sql operand(Object stored) {
        Number number = (Number) stored;
        return read(Sql.of("?", single ? (double) number.floatValue() : number.doubleValue()), List.of());
    }
}
