package dev.filterable.jpa.internal.value;

import dev.filterable.internal.util.LegacyCalendar;
import dev.filterable.internal.util.ValueOrder;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.DatabaseTrait;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.zone.ZoneOffsetTransition;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * How a driver converts between a moment and the local time that a column holds.
 *
 * <p>Most drivers use the calendar of {@code java.util.Date}, and read a time in a repeated hour as the later of its two
 * moments. H2 uses {@code java.time}, and reads it as the earlier one.
 */
record DriverClock(Database database, TimeZone zone) {
    private static final LocalDateTime FIRST_TIME = LocalDateTime.of(1, 1, 1, 0, 0);

    /** The older calendar knows no change of the clocks before 1900. */
    static final Instant FIRST_KNOWN_CHANGE = Instant.parse("1901-01-01T00:00:00Z");

    LocalDateTime toLocal(Instant moment) {
        return usesJavaTime() ? LocalDateTime.ofInstant(moment, zone.toZoneId()) : LegacyCalendar.toLocal(moment, zone);
    }

    Instant toInstant(LocalDateTime local) {
        return usesJavaTime() ? local.atZone(zone.toZoneId()).toInstant() : LegacyCalendar.toInstant(local, zone);
    }

    boolean usesJavaTime() {
        return database.has(DatabaseTrait.DRIVER_USES_JAVA_TIME);
    }

    /** Returns a moment that a row can be read as, with no other such moment between it and the given one. */
    Instant nearestReadable(Instant moment) {
        Instant within = withinRange(moment);
        Instant rounded =
                within.with(ChronoField.NANO_OF_SECOND, storableNanos(within.get(ChronoField.NANO_OF_SECOND)));
        return isReadable(rounded) ? rounded : firstReadableAfter(rounded);
    }

    /** The first and the last local time that a database holds are other moments in each zone. */
    Instant withinRange(Instant moment) {
        Instant last = (Instant) database.nearest(Instant.MAX).value();
        return ValueOrder.clamp(
                moment, toInstant(FIRST_TIME), toInstant(LocalDateTime.ofInstant(last, ZoneOffset.UTC)));
    }

    /** Cuts a fraction of a second to the database's precision. */
    int storableNanos(int nanos) {
        return ((Instant) database.nearest(Instant.EPOCH.plusNanos(nanos)).value()).get(ChronoField.NANO_OF_SECOND);
    }

    private boolean isReadable(Instant moment) {
        return toInstant(toLocal(moment)).equals(moment);
    }

    /** Searches for the end of the half of a repeated hour that the driver never reads, or of a Julian leap day. */
    private Instant firstReadableAfter(Instant moment) {
        long unreadable = moment.getEpochSecond();
        long length = Math.abs(toInstant(toLocal(moment)).getEpochSecond() - unreadable);
        long readable = unreadable + length;
        while (readable - unreadable > 1) {
            long middle = unreadable + (readable - unreadable) / 2;
            if (isReadable(Instant.ofEpochSecond(middle))) {
                readable = middle;
            } else {
                unreadable = middle;
            }
        }
        return Instant.ofEpochSecond(readable);
    }

    /** Returns the change that has just skipped an hour, if rows inside that hour are read as moments around this one. */
    @Nullable
    ZoneOffsetTransition gapBefore(Instant moment) {
        ZoneOffsetTransition last = zone.toZoneId().getRules().previousTransition(moment.plusNanos(1));
        boolean isInHourAfter = last != null
                && last.isGap()
                && last.getInstant().isAfter(FIRST_KNOWN_CHANGE)
                && moment.isBefore(last.getInstant().plus(last.getDuration()));
        return isInHourAfter ? last : null;
    }
}
