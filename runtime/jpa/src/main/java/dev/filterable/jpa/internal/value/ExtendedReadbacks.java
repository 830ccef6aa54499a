package dev.filterable.jpa.internal.value;

import dev.filterable.internal.util.ValueOrder;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.sql.ColumnType;
import dev.filterable.jpa.internal.sql.ColumnType.Family;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import dev.filterable.jpa.internal.sql.Portable;
import dev.filterable.jpa.internal.sql.Sql;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.TimeZone;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** Chooses the {@link Readback} of a column whose field has one of the older date types or the other extended types. */
public final class ExtendedReadbacks {
    private static final LocalDate SAMPLE_DAY = LocalDate.of(2024, 5, 17);

    /** PostgreSQL counts an interval's days in 32 bits. */
    private static final Duration LONGEST_INTERVAL = Duration.ofDays(Integer.MAX_VALUE);

    private static final Duration LONGEST_IN_NANOSECONDS = Duration.ofNanos(Long.MAX_VALUE);

    private ExtendedReadbacks() {}

    /**
     * Returns null where the rules for all types apply.
     *
     * @param type asked only where the real type can matter, since the first answer takes a statement
     * @param jdbcZone the setting {@code hibernate.jdbc.time_zone}
     */
    public static @Nullable Readback of(
            Database database, Conversion conversion, Supplier<ColumnType> type, @Nullable TimeZone jdbcZone) {
        if (!conversion.isOfExtendedType()) {
            return null;
        }
        Column column = conversion.converters().column();
        Readback portable = database instanceof Portable sql ? PortableReadbacks.of(sql, column, type) : null;
        if (portable != null) {
            return portable;
        }
        Readback exact = exact(database, conversion, type, jdbcZone);
        return database instanceof Portable ? PortableTimes.insteadOf(exact, column) : exact;
    }

    private static @Nullable Readback exact(
            Database database, Conversion conversion, Supplier<ColumnType> type, @Nullable TimeZone jdbcZone) {
        Converters converters = conversion.converters();
        Column column = converters.column();
        Class<?> stored = column.storedClass();
        Class<?> valueClass = conversion.type().valueClass();
        boolean isLegacy = Date.class.isAssignableFrom(stored) || Calendar.class.isAssignableFrom(stored);
        if (valueClass == YearMonth.class || valueClass == Long.class) {
            return ofPeriod(converters, type);
        } else if (stored == Duration.class) {
            return ofDuration(database, column, type);
        } else if (valueClass == LocalTime.class && (isLegacy || stored == LocalTime.class)) {
            requireMappedAs(column, SqlTypes.TIME, "a time of day");
            return TimeOfDay.of(database, column, jdbcZone);
        } else if (!isLegacy) {
            return null;
        } else if (valueClass == Instant.class && column.sqlType() != SqlTypes.DATE) {
            requireMappedAs(column, SqlTypes.TIMESTAMP, "a timestamp");
            return LegacyTimestamp.of(database, column, type.get(), jdbcZone);
        }
        requireMappedAs(column, SqlTypes.DATE, "a day");
        boolean hasTime = type.get().is(Family.LOCAL_TIMESTAMP) || type.get().is(Family.ZONED_TIMESTAMP);
        DriverClock clock = new DriverClock(database, TimeZone.getDefault());
        Readback onTimestamp = hasTime ? new DayOfTimestamp(database) : Readback.UNCHANGED;
        return valueClass == Instant.class
                ? new MidnightOfDay(column, clock, onTimestamp)
                : new LegacyDay(column, clock, onTimestamp);
    }

    /** The processor sees only annotations, so it can be wrong about a member that is mapped in another way. */
    private static void requireMappedAs(Column column, int sqlType, String noun) {
        if (column.sqlType() != sqlType) {
            throw DatabaseRefusal.unsupported(
                    "it is filtered as " + noun + ", but JPA maps it as another type. Check its @Temporal");
        }
    }

    private static @Nullable Readback ofPeriod(Converters converters, Supplier<ColumnType> type) {
        Column column = converters.column();
        if (column.storedClass() == Year.class) {
            return type.get().is(Family.OTHER) ? new YearColumn() : null;
        } else if (column.sqlType() != SqlTypes.DATE) {
            return null;
        }
        boolean byMonth = converters.type().valueClass() == YearMonth.class;
        Object stored =
                column.storedClass() == LocalDate.class ? SAMPLE_DAY : column.wrap(java.sql.Date.valueOf(SAMPLE_DAY));
        if (!converters.reads(stored, byMonth ? YearMonth.from(SAMPLE_DAY) : (Object) (long) SAMPLE_DAY.getYear())) {
            throw DatabaseRefusal.unsupported("its converter does not read a date as that date's own month or year");
        }
        return new PeriodOfDay(byMonth);
    }

    private static @Nullable Readback ofDuration(Database database, Column column, Supplier<ColumnType> type) {
        if (column.sqlType() == SqlTypes.BIGINT) {
            return new LimitedDuration(LONGEST_IN_NANOSECONDS, nanos -> nanos);
        }
        return type.get().is(Family.OTHER)
                ? new LimitedDuration(LONGEST_INTERVAL, new DriverClock(database, TimeZone.getDefault())::storableNanos)
                : null;
    }

    /** A duration in a column that holds fewer of them than the usual {@code numeric(21)} of nanoseconds. */
    private record LimitedDuration(Duration longest, IntUnaryOperator storableNanos) implements Readback {
        @Override
        public Object nearest(Object stored) {
            // Duration.toNanos() overflows on the way to the lowest long.
            Duration within =
                    ValueOrder.clamp((Duration) stored, longest.negated().plusSeconds(1), longest);
            return Duration.ofSeconds(within.toSeconds(), storableNanos.applyAsInt(within.toNanosPart()));
        }
    }

    /** MariaDB's own type {@code year}, beside which the operand 24 would mean 2024. */
    private record YearColumn() implements Readback {
        @Override
        public Sql read(Sql column, List<Object> comparedWith) {
            return Sql.of("(? + 0)", column);
        }
    }
}
