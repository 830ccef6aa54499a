package dev.filterable.internal.util;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/**
 * The moments of one day in one time zone. A change of the clocks makes it shorter or longer than 24 hours.
 *
 * @param end the first moment of the next day
 */
public record WholeDay(Instant start, Instant end) {
    public static WholeDay of(LocalDate day, ZoneId zone) {
        return new WholeDay(
                day.atStartOfDay(zone).toInstant(),
                day.plusDays(1).atStartOfDay(zone).toInstant());
    }
}
