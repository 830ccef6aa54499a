package dev.filterable.jpa.internal.value;

import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.sql.ColumnType;
import dev.filterable.jpa.internal.sql.ColumnType.Family;
import dev.filterable.jpa.internal.sql.Portable;
import dev.filterable.jpa.internal.sql.Sql;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Supplier;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** How numbers and times are compared on a database of which only the types of its columns are known. */
final class PortableReadbacks {
    private PortableReadbacks() {}

    /** Returns null where the rules for all databases apply. */
    static @Nullable Readback of(Portable database, Column column, Supplier<ColumnType> realType) {
        Class<?> stored = column.storedClass();
        if (stored.isEnum() || !(column.isTemporal() || SqlTypes.isNumericType(column.sqlType()))) {
            return null;
        }
        ColumnType type = realType.get();
        if (type.is(Family.TEXT)) {
            return new Refused("compare a number or a time that is stored as text");
        } else if (type.is(Family.DAY) && column.sqlType() != SqlTypes.DATE) {
            return new Refused("compare a timestamp that is stored as a day");
        } else if (stored == Float.class) {
            return type.is(Family.REAL) ? new FloatingPoint(database, /* single= */ true) : new NearFloat(database);
        } else if (type.is(Family.REAL) && !column.isWholeNumber()) {
            return new Refused("compare a real column unless it is mapped to a float");
        } else if (stored == Double.class) {
            return type.is(Family.DECIMAL) ? new FloatingPoint(database, /* single= */ false) : Readback.UNCHANGED;
        } else if (stored == BigInteger.class || (stored == BigDecimal.class && !type.is(Family.DOUBLE))) {
            return type.is(Family.DECIMAL) && type.precision() > 0 && type.scale() >= 0
                    ? new FixedScale(type.precision(), type.scale())
                    : new UnknownScale(database);
        }
        return null;
    }

    private static BigDecimal decimal(Object stored) {
        return stored instanceof BigInteger whole ? new BigDecimal(whole) : (BigDecimal) stored;
    }

    /** A column that can be tested for null alone. */
    private record Refused(String what) implements Readback {
        @Override
        public Sql read(Sql column, List<Object> comparedWith) {
            throw Portable.lacks(what);
        }

        @Override
        public Sql sortKey(Sql column) {
            throw Portable.lacks(what);
        }
    }

    /** Many databases round a parameter to the type of its column, which would make 1.005 equal 1.01. */
    private record FixedScale(int precision, int scale) implements Readback {
        @Override
        public Object nearest(Object stored) {
            BigDecimal largest = new BigDecimal(BigInteger.TEN.pow(precision).subtract(BigInteger.ONE), scale);
            BigDecimal held = decimal(stored).min(largest).max(largest.negate()).setScale(scale, RoundingMode.DOWN);
            return stored instanceof BigInteger ? held.toBigInteger() : held;
        }
    }

    private record UnknownScale(Portable database) implements Readback {
        @Override
        public Sql read(Sql column, List<Object> comparedWith) {
            if (!comparedWith.stream().map(PortableReadbacks::decimal).allMatch(database::comparesExactly)) {
                throw Portable.lacks("compare this column with a number of so many digits");
            }
            return column;
        }

        @Override
        public Sql operand(Object stored) {
            return database.decimal(decimal(stored));
        }
    }

    /**
     * A {@code float} that is read from a more precise column. Not every database can round to a float, so the values
     * that would round to an operand are replaced by that operand.
     */
    private record NearFloat(Portable database) implements Readback {
        @Override
        public Sql read(Sql column, List<Object> comparedWith) {
            Sql number = database.asDouble(column);
            List<Sql> cases = comparedWith.stream()
                    .map(stored -> Sql.of(
                            "when ? between ? and ? then ?",
                            number,
                            farthest((Float) stored, Math.nextDown((Float) stored)),
                            farthest((Float) stored, Math.nextUp((Float) stored)),
                            operand(stored)))
                    .toList();
            return Sql.of("case ? else ? end", Sql.joined(" ", cases), number);
        }

        /** Returns the last double on the way to a neighbour that still rounds to the float. */
        private static double farthest(float value, float neighbour) {
            double middle = Float.isFinite(neighbour) ? ((double) value + neighbour) / 2 : value;
            return (float) middle == value ? middle : Math.nextAfter(middle, value);
        }

        @Override
        public Sql operand(Object stored) {
            return database.asDouble(Sql.of("?", ((Float) stored).doubleValue()));
        }
    }
}
