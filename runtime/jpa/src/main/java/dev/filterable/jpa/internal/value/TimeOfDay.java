package dev.filterable.jpa.internal.value;

import dev.filterable.LegacyDateTypes;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.Sql;
import java.time.Duration;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.TimeZone;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/**
 * A time of day, which is compared as the number of steps since midnight that Java sees.
 *
 * <p>Unless Hibernate hands a {@code LocalTime} straight to the driver, it passes through {@code java.sql.Time}. That keeps
 * only milliseconds, and {@code hibernate.jdbc.time_zone} moves it by some hours, across midnight if need be.
 *
 * @param step the nanoseconds that a time is read in whole multiples of
 * @param shift the nanoseconds by which a time that is read is later than the stored one
 */
record TimeOfDay(Database database, long step, long shift) implements Readback {
    private static final long DAY = Duration.ofDays(1).toNanos();

    static TimeOfDay of(Database database, Column column, @Nullable TimeZone jdbcZone) {
        if (column.isBoundAs(SqlTypes.LOCAL_TIME)) {
            return new TimeOfDay(database, 1, 0);
        }
        // A Time is on 1 January 1970, so the zones' offsets on that day count.
        long shift = jdbcZone == null ? 0 : TimeZone.getDefault().getOffset(0) - jdbcZone.getOffset(0);
        return new TimeOfDay(
                database,
                Duration.ofMillis(1).toNanos(),
                Duration.ofMillis(shift).toNanos());
    }

    @Override
    public Object nearest(Object stored) {
        return stored instanceof LocalTime time ? time.minusNanos(time.get(ChronoField.NANO_OF_SECOND) % step) : stored;
    }

    @Override
    public Sql read(Sql value, List<Object> comparedWith) {
        return sortKey(value);
    }

    @Override
    public Sql sortKey(Sql value) {
        long stepsInSecond = Duration.ofSeconds(1).toNanos() / step;
        Sql steps = Sql.of("floor(? * " + stepsInSecond + ")", database.secondsOfDay(value));
        return Sql.of("mod(? + " + Math.floorMod(shift, DAY) / step + ", " + DAY / step + ")", steps);
    }

    @Override
    public Sql operand(Object stored) {
        return Sql.of("?", timeOf(stored).toNanoOfDay() / step);
    }

    private static LocalTime timeOf(Object stored) {
        if (stored instanceof LocalTime time) {
            return time;
        }
        Date date = stored instanceof Calendar calendar ? calendar.getTime() : (Date) stored;
        return (LocalTime) LegacyDateTypes.DATE_AS_TIME.toValue(date);
    }
}
