package dev.filterable.jpa.internal.value;

import dev.filterable.LegacyDateTypes;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.sql.Sql;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code Date} or a {@code Calendar} that the driver reads as the start of a day in the JVM's time zone.
 *
 * @param onTimestamp how to drop the time of day, if the column is really a timestamp
 */
record LegacyDay(Column column, DriverClock clock, Readback onTimestamp) implements Readback {
    /** Before this year, {@code java.time} has other offsets than {@code Date}, and earlier still another calendar. */
    private static final int FIRST_AGREED_YEAR = 1901;

    @Override
    public Object nearest(Object stored) {
        return column.wrap(startOf(dayOf(stored)));
    }

    @Override
    public @Nullable Sql read(Sql value, List<Object> comparedWith) {
        Sql day = onTimestamp.read(value, comparedWith);
        return day == null && comparedWith.stream().map(LegacyDay::dayOf).anyMatch(this::isStoredAsOtherDay)
                ? value
                : day;
    }

    @Override
    public @Nullable Sql sortKey(Sql value) {
        return onTimestamp.sortKey(value);
    }

    @Override
    public Sql operand(Object stored) {
        LocalDate day = dayOf(stored);
        java.sql.Date start = startOf(day);
        if (!isStoredAsOtherDay(day)) {
            return Sql.of("?", start);
        }
        // The row that is read as this day is the first whose midnight is not before the day's start.
        LocalDateTime local = clock.toLocal(Instant.ofEpochMilli(start.getTime()));
        LocalDate held = local.minusNanos(1).toLocalDate().plusDays(1);
        return Sql.of("cast(? as date)", held.toString());
    }

    private boolean isStoredAsOtherDay(LocalDate day) {
        return clock.usesJavaTime() && day.getYear() < FIRST_AGREED_YEAR;
    }

    private static java.sql.Date startOf(LocalDate day) {
        return LegacyDateTypes.SQL_DATE.toJava(day);
    }

    private static LocalDate dayOf(Object stored) {
        Date date = stored instanceof Calendar calendar ? calendar.getTime() : (Date) stored;
        return (LocalDate) LegacyDateTypes.DATE_AS_DAY.toValue(date);
    }
}
