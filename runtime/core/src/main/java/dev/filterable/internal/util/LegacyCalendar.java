package dev.filterable.internal.util;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.TimeZone;

/**
 * Converts between moments and local times as {@code java.util.Date} does. It differs from {@code java.time}: dates before
 * 15 October 1582 are Julian, and a zone has no history before 1900.
 */
public final class LegacyCalendar {
    private static final LocalDate FIRST_SKIPPED_DAY = LocalDate.of(1582, 10, 5);
    private static final LocalDate FIRST_GREGORIAN_DAY = LocalDate.of(1582, 10, 15);

    private LegacyCalendar() {}

    /** Returns the local time at a moment. A Julian leap day that {@code LocalDate} lacks becomes the start of 1 March. */
    public static LocalDateTime toLocal(Instant moment, TimeZone zone) {
        Calendar calendar = new GregorianCalendar(zone, Locale.ROOT);
        calendar.setTimeInMillis(moment.toEpochMilli());
        int yearOfEra = calendar.get(Calendar.YEAR);
        int year = calendar.get(Calendar.ERA) == GregorianCalendar.AD ? yearOfEra : 1 - yearOfEra;
        LocalDate month = LocalDate.of(year, calendar.get(Calendar.MONTH) + 1, 1);
        int day = calendar.get(Calendar.DAY_OF_MONTH);
        if (day > month.lengthOfMonth()) {
            return month.plusMonths(1).atStartOfDay();
        }
        return month.withDayOfMonth(day)
                .atTime(LocalTime.of(
                        calendar.get(Calendar.HOUR_OF_DAY),
                        calendar.get(Calendar.MINUTE),
                        calendar.get(Calendar.SECOND),
                        moment.get(ChronoField.NANO_OF_SECOND)));
    }

    /** Returns the moment of a local time. The ten days that October 1582 skipped become the start of the 15th. */
    public static Instant toInstant(LocalDateTime local, TimeZone zone) {
        LocalDate day = local.toLocalDate();
        if (!day.isBefore(FIRST_SKIPPED_DAY) && day.isBefore(FIRST_GREGORIAN_DAY)) {
            return toInstant(FIRST_GREGORIAN_DAY.atStartOfDay(), zone);
        }
        Calendar calendar = new GregorianCalendar(zone, Locale.ROOT);
        calendar.clear();
        calendar.set(
                local.getYear(),
                local.getMonthValue() - 1,
                local.getDayOfMonth(),
                local.getHour(),
                local.getMinute(),
                local.getSecond());
        return calendar.toInstant().plusNanos(local.get(ChronoField.NANO_OF_SECOND));
    }
}
