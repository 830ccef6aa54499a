package dev.filterable.jpa.internal.value;

import dev.filterable.Condition.Comparison;
import dev.filterable.LegacyDateTypes;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.sql.ColumnType;
import dev.filterable.jpa.internal.sql.ColumnType.Family;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.DatabaseTrait;
import dev.filterable.jpa.internal.sql.MariaDb;
import dev.filterable.jpa.internal.sql.Sql;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * A {@code Date}, a {@code Calendar} or a {@code Timestamp} that is read from a timestamp column.
 *
 * <p>Unless the column has a time zone, it holds the local time of a {@link DriverClock}. So one half of a repeated hour
 * is never read, and a row inside a skipped hour is read as the hour after. A {@code Calendar} also drops what is finer
 * than a millisecond. Operands are bound as moments, so that they take the same way as the values that Hibernate
 * writes.
 *
 * @param type the column's real type, which may also be a plain date
 */
record LegacyTimestamp(Column column, ColumnType type, DriverClock clock) implements Readback {
    private static final int REST_OF_MILLISECOND = 999_999;

    static LegacyTimestamp of(Database database, Column column, ColumnType type, @Nullable TimeZone jdbcZone) {
        TimeZone zone = type.is(Family.ZONED_TIMESTAMP)
                ? TimeZone.getTimeZone(ZoneOffset.UTC)
                : Objects.requireNonNullElseGet(jdbcZone, TimeZone::getDefault);
        return new LegacyTimestamp(column, type, new DriverClock(database, zone));
    }

    @Override
    public boolean knowsLimits() {
        return true;
    }

    @Override
    public Object nearest(Object stored) {
        return column.wrap(Timestamp.from(clock.nearestReadable(momentOf(stored))));
    }

    @Override
    public @Nullable Sql read(Sql value, List<Object> comparedWith) {
        Sql shown = Objects.requireNonNullElse(sortKey(value), value);
        List<Sql> shifts = comparedWith.stream()
                .map(stored -> clock.gapBefore(momentOf(stored)))
                .filter(Objects::nonNull)
                .distinct()
                .map(gap -> shift(value, shown, gap))
                .toList();
        if (!shifts.isEmpty()) {
            return Sql.of("case ? else ? end", Sql.joined(" ", shifts), shown);
        }
        boolean needsOwnOperand = needsTypedOperand()
                || comparedWith.stream().map(LegacyTimestamp::momentOf).anyMatch(this::isBoundAsText);
        return needsOwnOperand || dropsMicroseconds() ? shown : null;
    }

    /** The rows in a skipped hour are those between the last moment before it and the first one after it. */
    private Sql shift(Sql value, Sql shown, ZoneOffsetTransition gap) {
        return Sql.of(
                "when ? > ? and ? < ? then ? + interval '" + gap.getDuration().toSeconds() + "' second",
                value,
                bound(endOfMillisecond(gap.getInstant().minusMillis(1))),
                value,
                bound(gap.getInstant()),
                shown);
    }

    @Override
    public @Nullable Sql byIndex(Sql value, Comparison comparison, Object stored) {
        Instant moment = momentOf(stored);
        if (!dropsMicroseconds() || clock.gapBefore(moment) != null) {
            return null;
        }
        return comparison.holds(1)
                ? Sql.comparing(value, Comparison.GTE, bound(moment))
                : Sql.comparing(value, Comparison.LTE, bound(endOfMillisecond(moment)));
    }

    @Override
    public @Nullable Sql sortKey(Sql value) {
        return dropsMicroseconds() ? clock.database().inMilliseconds(value) : null;
    }

    @Override
    public Sql operand(Object stored) {
        return bound(momentOf(stored));
    }

    private Sql bound(Instant moment) {
        if (clock.database().has(DatabaseTrait.DRIVER_DROPS_FRACTIONS) && moment.get(ChronoField.NANO_OF_SECOND) != 0) {
            return MariaDb.plusFraction(
                    bound(moment.truncatedTo(ChronoUnit.SECONDS)), moment.get(ChronoField.NANO_OF_SECOND));
        } else if (!type.is(Family.ZONED_TIMESTAMP)) {
            return clock.database().asTimestamp(isBoundAsText(moment) ? textOf(moment) : Timestamp.from(moment));
        } else if (clock.usesJavaTime()) {
            return Sql.of("?", moment.atOffset(ZoneOffset.UTC));
        }
        return Sql.of(
                "cast(? as timestamp with time zone)",
                isBoundAsText(moment) ? textOf(moment) + "+00:00" : Timestamp.from(moment));
    }

    /**
     * Two drivers do not write an early moment as they read it. H2 may mix the offsets of the two calendars, and
     * PostgreSQL's sends a Julian leap day of the JVM's zone, which the server rejects.
     */
    private boolean isBoundAsText(Instant moment) {
        return moment.isBefore(DriverClock.FIRST_KNOWN_CHANGE)
                && (clock.usesJavaTime() || type.is(Family.ZONED_TIMESTAMP));
    }

    private String textOf(Instant moment) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(clock.toLocal(moment));
    }

    /** PostgreSQL would cut a bare operand to the day of a date column, and H2 would give it the session's zone. */
    private boolean needsTypedOperand() {
        return type.is(Family.ZONED_TIMESTAMP) ? clock.usesJavaTime() : !isTimestamp();
    }

    private boolean isTimestamp() {
        return type.is(Family.LOCAL_TIMESTAMP) || type.is(Family.ZONED_TIMESTAMP) || type.is(Family.AS_MAPPED);
    }

    private boolean dropsMicroseconds() {
        Instant sample = Instant.EPOCH.plusNanos(1000);
        return isTimestamp() && !momentOf(column.wrap(Timestamp.from(sample))).equals(sample);
    }

    private Instant endOfMillisecond(Instant start) {
        return start.plusNanos(clock.storableNanos(REST_OF_MILLISECOND));
    }

    static Instant momentOf(Object stored) {
        return stored instanceof Calendar calendar
                ? calendar.toInstant()
                : (Instant) LegacyDateTypes.DATE_AS_TIMESTAMP.toValue((Date) stored);
    }
}
