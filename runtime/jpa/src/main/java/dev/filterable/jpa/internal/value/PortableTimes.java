package dev.filterable.jpa.internal.value;

import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.sql.Portable;
import dev.filterable.jpa.internal.sql.Sql;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/**
 * How the extended dates and times are compared on a database whose functions and driver are not known. The column stays
 * bare, and an operand for which that could give other rows is refused.
 */
final class PortableTimes {
    private PortableTimes() {}

    /** Returns what takes the place of a readback that may need a known database. */
    static @Nullable Readback insteadOf(@Nullable Readback exact, Column column) {
        if (exact instanceof LegacyTimestamp timestamp) {
            return new BareTimestamp(column, timestamp.clock());
        } else if (exact instanceof TimeOfDay time) {
            if (time.shift() != 0) {
                throw Portable.lacks("compare a time of day that hibernate.jdbc.time_zone moves");
            }
            return new BareTime(time);
        } else if (exact instanceof MidnightOfDay) {
            throw Portable.lacks("compare a timestamp that is stored as a day. Give the member @Temporal(DATE)");
        } else if (exact instanceof PeriodOfDay) {
            throw Portable.lacks("compare a month or a year that is stored as a date");
        } else if (column.storedClass() == Duration.class) {
            if (column.sqlType() == SqlTypes.INTERVAL_SECOND) {
                throw Portable.lacks("compare an interval");
            }
            return new BareDuration();
        }
        return exact;
    }

    private record BareTimestamp(Column column, DriverClock clock) implements Readback {
        @Override
        public boolean knowsLimits() {
            return true;
        }

        @Override
        public Object nearest(Object stored) {
            return column.wrap(Timestamp.from(clock.withinRange(LegacyTimestamp.momentOf(stored))));
        }

        @Override
        public @Nullable Sql read(Sql value, List<Object> comparedWith) {
            if (comparedWith.stream().map(LegacyTimestamp::momentOf).anyMatch(this::isNearClockChange)) {
                throw Portable.clockChange();
            }
            return null;
        }

        private boolean isNearClockChange(Instant moment) {
            ZoneOffsetTransition change =
                    clock.zone().toZoneId().getRules().nextTransition(moment.minus(Duration.ofDays(1)));
            return change != null
                    && Duration.between(change.getInstant(), moment)
                                    .abs()
                                    .compareTo(change.getDuration().abs())
                            <= 0;
        }
    }

    private record BareTime(TimeOfDay exact) implements Readback {
        @Override
        public Object nearest(Object stored) {
            return exact.nearest(stored);
        }
    }

    /** A database may round an operand that its column cannot hold, or reject it. */
    private record BareDuration() implements Readback {
        private static final Duration LONGEST = Duration.ofDays(100_000);

        @Override
        public @Nullable Sql read(Sql value, List<Object> comparedWith) {
            for (Object stored : comparedWith) {
                Duration duration = (Duration) stored;
                if (duration.compareTo(LONGEST) > 0 || duration.compareTo(LONGEST.negated()) < 0) {
                    throw Portable.lacks("compare with a duration of more than " + LONGEST.toDays() + " days");
                }
            }
            return null;
        }
    }
}
