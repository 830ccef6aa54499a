package dev.filterable.jpa.internal.value;

import dev.filterable.jpa.internal.sql.ColumnType;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.DatabaseTrait;
import dev.filterable.jpa.internal.sql.MariaDb;
import dev.filterable.jpa.internal.sql.Portable;
import dev.filterable.jpa.internal.sql.Sql;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A {@code LocalDateTime} passes through the JVM's time zone on its way to and from the driver.
 *
 * <p>Where that zone skips an hour in spring, 02:30 becomes 03:30 in both directions. So no row shows a time in the gap,
 * and a column of local times that holds one shows it in the hour after. Where the zone repeats an hour in autumn, a
 * column of instants shows two of them as the same time.
 */
record ClockChange(Database database, @Nullable TimeZone jdbcZone, Supplier<ColumnType> type) implements Readback {
    private static final DateTimeFormatter TEXT =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSSSSS", Locale.ROOT);

    /** {@code java.sql.Timestamp} knows no change of offset before 1900, and SQL's text has no year after 9999. */
    private static final int FIRST_YEAR = 1901;

    private static final int LAST_YEAR = 9999;

    @Override
    public Object nearest(Object stored) {
        LocalDateTime time = (LocalDateTime) stored;
        ZoneOffsetTransition change = changeAffecting(time);
        return change != null && change.isGap() && time.isBefore(change.getDateTimeAfter())
                ? change.getDateTimeAfter()
                : time;
    }

    /** Moves the rows of the earlier hour onto the later one. Away from a change, the column stays bare for its index. */
    @Override
    public @Nullable Sql read(Sql column, List<Object> comparedWith) {
        List<Sql> shifts = comparedWith.stream()
                .map(stored -> changeAffecting((LocalDateTime) stored))
                .filter(Objects::nonNull)
                .distinct()
                .filter(change -> change.isGap() != holdsInstants())
                .map(change -> shift(column, change))
                .toList();
        return shifts.isEmpty() ? null : Sql.of("case ? else ? end", Sql.joined(" ", shifts), column);
    }

    /** Drivers differ in which of the two instants they take a repeated time for. */
    @Override
    public Sql operand(Object stored) {
        LocalDateTime time = (LocalDateTime) stored;
        ZoneOffsetTransition change = changeAffecting(time);
        if (change != null && change.isOverlap() && holdsInstants()) {
            return instant(time.toInstant(change.getOffsetAfter()));
        }
        return database.has(DatabaseTrait.DRIVER_DROPS_FRACTIONS)
                ? MariaDb.plusFraction(Sql.of("?", time.withNano(0)), time.get(ChronoField.NANO_OF_SECOND))
                : Sql.of("?", time);
    }

    private Sql shift(Sql column, ZoneOffsetTransition change) {
        Duration length = change.getDuration().abs();
        Sql start = change.isGap()
                ? local(change.getDateTimeBefore())
                : instant(change.getInstant().minus(length));
        Sql end = change.isGap() ? local(change.getDateTimeAfter()) : instant(change.getInstant());
        return Sql.of(
                "when ? >= ? and ? < ? then ? + interval '" + length.toSeconds() + "' second",
                column,
                start,
                column,
                end,
                column);
    }

    private boolean holdsInstants() {
        return (jdbcZone != null && !jdbcZone.hasSameRules(TimeZone.getDefault()))
                || type.get().is(ColumnType.Family.ZONED_TIMESTAMP);
    }

    private Sql instant(Instant instant) {
        if (database.has(DatabaseTrait.NEEDS_STANDARD_SQL)) {
            throw Portable.clockChange();
        } else if (jdbcZone != null && !type.get().is(ColumnType.Family.ZONED_TIMESTAMP)) {
            return local(LocalDateTime.ofInstant(instant, jdbcZone.toZoneId()));
        }
        String text = TEXT.format(LocalDateTime.ofInstant(instant, ZoneOffset.UTC)) + "+00:00";
        return Sql.of("cast(? as timestamp(6) with time zone)", text);
    }

    /** As text, a time does not pass through any zone. */
    private Sql local(LocalDateTime time) {
        return database.asTimestamp(TEXT.format(time));
    }

    /** Returns the change whose skipped or repeated hour a time is in, or whose skipped hour is shown around it. */
    private static @Nullable ZoneOffsetTransition changeAffecting(LocalDateTime time) {
        if (time.getYear() < FIRST_YEAR || time.getYear() > LAST_YEAR) {
            return null;
        }
        ZonedDateTime zoned = time.atZone(ZoneId.systemDefault()).withLaterOffsetAtOverlap();
        ZoneOffsetTransition last =
                zoned.getZone().getRules().previousTransition(zoned.toInstant().plusNanos(1));
        return last != null
                        && time.isBefore(
                                last.getDateTimeAfter().plus(last.getDuration().abs()))
                ? last
                : null;
    }
}
