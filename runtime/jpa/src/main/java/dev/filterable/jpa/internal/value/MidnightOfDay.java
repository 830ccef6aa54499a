package dev.filterable.jpa.internal.value;

import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.sql.Sql;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A {@code Date} that requests see as a timestamp, although a mapping that the processor cannot see makes it a day. Each
 * row then shows the midnight of its day in the JVM's time zone.
 *
 * @param onTimestamp how to drop the time of day, if the column is really a timestamp
 */
record MidnightOfDay(Column column, DriverClock clock, Readback onTimestamp) implements Readback {
    @Override
    public boolean knowsLimits() {
        return true;
    }

    @Override
    public Object nearest(Object stored) {
        Instant midnight = clock.toInstant(dayOf(stored).atStartOfDay());
        return column.wrap(new java.sql.Date(midnight.toEpochMilli()));
    }

    @Override
    public Sql read(Sql value, List<Object> comparedWith) {
        return Objects.requireNonNullElse(sortKey(value), value);
    }

    @Override
    public @Nullable Sql sortKey(Sql value) {
        return onTimestamp.sortKey(value);
    }

    @Override
    public Sql operand(Object stored) {
        // A year after 9999 is printed with a plus, which SQL does not take.
        return Sql.of("cast(? as date)", dayOf(stored).toString().replace("+", ""));
    }

    private LocalDate dayOf(Object stored) {
        return clock.toLocal(clock.withinRange(LegacyTimestamp.momentOf(stored)))
                .toLocalDate();
    }
}
