package dev.filterable.jpa.internal.value;

import dev.filterable.jpa.internal.sql.ColumnType;
import dev.filterable.jpa.internal.sql.Sql;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A {@code LocalDateTime} passes through the JVM's time zone on its way to and from the driver. Where that zone skips
 * an hour in spring, 02:30 becomes 03:30 in both directions. So no row shows a time in the gap, and a row that holds
 * one is shown in the hour after it.
 */
record SkippedHour(@Nullable TimeZone jdbcZone, Supplier<ColumnType> type) implements Readback {
    private static final DateTimeFormatter LITERAL =
            DateTimeFormatter.ofPattern("'timestamp '''uuuu-MM-dd HH:mm:ss''", Locale.ROOT);

    /** {@code java.sql.Timestamp} knows no change of offset before 1900, and a literal has no year after 9999. */
    private static final int FIRST_YEAR = 1901;

    private static final int LAST_YEAR = 9999;

    @Override
    public Object nearest(Object stored) {
        LocalDateTime time = (LocalDateTime) stored;
        ZoneOffsetTransition gap = gapNear(time);
        return gap != null && time.isBefore(gap.getDateTimeAfter()) ? gap.getDateTimeAfter() : time;
    }

    /** Away from a gap, it makes no difference on which side of it a row is, and the column keeps its index. */
    @Override
    public @Nullable Sql read(Sql column, List<Object> comparedWith) {
        List<Sql> shifts = comparedWith.stream()
                .map(stored -> gapNear((LocalDateTime) stored))
                .filter(Objects::nonNull)
                .distinct()
                .map(gap -> shift(column, gap))
                .toList();
        return shifts.isEmpty() || !holdsLocalTimes()
                ? null
                : Sql.of("case ? else ? end", Sql.joined(" ", shifts), column);
    }

    /** Otherwise the column holds moments, none of which falls in the gap. */
    private boolean holdsLocalTimes() {
        return (jdbcZone == null || jdbcZone.hasSameRules(TimeZone.getDefault()))
                && !type.get().is(ColumnType.Family.ZONED_TIMESTAMP);
    }

    private static Sql shift(Sql column, ZoneOffsetTransition gap) {
        return Sql.of(
                "when ? >= " + LITERAL.format(gap.getDateTimeBefore()) + " and ? < "
                        + LITERAL.format(gap.getDateTimeAfter()) + " then ? + interval '"
                        + gap.getDuration().toSeconds() + "' second",
                column,
                column,
                column);
    }

    /** Returns the gap that a time is in, or whose rows are shown around that time. */
    private static @Nullable ZoneOffsetTransition gapNear(LocalDateTime time) {
        if (time.getYear() < FIRST_YEAR || time.getYear() > LAST_YEAR) {
            return null;
        }
        ZonedDateTime zoned = time.atZone(ZoneId.systemDefault());
        ZoneOffsetTransition last =
                zoned.getZone().getRules().previousTransition(zoned.toInstant().plusNanos(1));
        return last != null
                        && last.isGap()
                        && time.isBefore(last.getDateTimeAfter().plus(last.getDuration()))
                ? last
                : null;
    }
}
