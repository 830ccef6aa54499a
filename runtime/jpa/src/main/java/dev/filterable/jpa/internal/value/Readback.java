package dev.filterable.jpa.internal.value;

import dev.filterable.Condition.Comparison;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.sql.ColumnType;
import dev.filterable.jpa.internal.sql.ColumnType.Family;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.Portable;
import dev.filterable.jpa.internal.sql.Sql;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.TimeZone;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How a value changes between the column and Java, before any converter sees it. A {@code char(5)} comes back padded,
 * for example, and a {@code numeric} that is read as a {@code float} comes back rounded.
 */
public interface Readback {
    /** For a column whose values arrive as they are. */
    Readback UNCHANGED = new Readback() {};

    /** Tells whether {@link #nearest} also keeps a value within the database's range and precision. */
    default boolean knowsLimits() {
        return false;
    }

    /** Returns the value nearest to a stored one that can be read from this column. */
    default Object nearest(Object stored) {
        return stored;
    }

    /** Returns SQL for the column as it is read, or null if the column itself compares right with these values. */
    default @Nullable Sql read(Sql column, List<Object> comparedWith) {
        return null;
    }

    /** Returns a test that an index can serve, and that holds at least where {@link #read} compares so with a value. */
    default @Nullable Sql byIndex(Sql column, Comparison comparison, Object stored) {
        return null;
    }

    /** Returns SQL under which the values that are read alike tie, or null to sort by the column itself. */
    default @Nullable Sql sortKey(Sql column) {
        return null;
    }

    /** Returns a stored value in the form to compare with {@link #read}. */
    default Sql operand(Object stored) {
        return Sql.of("?", stored);
    }

    /**
     * Returns a column's readback.
     *
     * @param type asked only where the real type can matter, since the first answer takes a statement
     * @param jdbcZone the setting {@code hibernate.jdbc.time_zone}
     */
    static Readback of(Database database, Column column, Supplier<ColumnType> type, @Nullable TimeZone jdbcZone) {
        Class<?> stored = column.storedClass();
        Readback portable = database instanceof Portable sql ? PortableReadbacks.of(sql, column, type) : null;
        if (portable != null) {
            return portable;
        }
        if (column.isText() && !column.isLob() && stored == String.class) {
            return FixedWidth.of(type.get());
        } else if (stored == Float.class || stored == Double.class || stored == BigDecimal.class) {
            return FloatingPoint.of(database, stored, type.get());
        } else if (column.passesThroughTimestamp()) {
            return new ClockChange(database, jdbcZone, type);
        } else if (column.isWholeNumber() && !column.isId() && type.get().hasFraction()) {
            return new WholePart(database, type.get().precision() == 0 && !column.isDerived());
        } else if (stored == LocalDate.class && type.get().is(Family.LOCAL_TIMESTAMP)) {
            return new DayOfTimestamp(database);
        }
        return UNCHANGED;
    }
}
