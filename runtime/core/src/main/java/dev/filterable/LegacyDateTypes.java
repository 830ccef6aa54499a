package dev.filterable;

import dev.filterable.internal.util.LegacyCalendar;
import dev.filterable.internal.util.ValueOrder;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.TimeZone;
import java.util.function.Function;

/**
 * The value types of the date classes that are older than {@code java.time}. A {@code Date} or a {@code Calendar} can
 * stand for a timestamp, a day or a time of day, so each has three. A day or a time of day is that in the JVM's time
 * zone, or in the calendar's own.
 *
 * <p>They are apart from {@link ValueType} because they need the module {@code java.sql}.
 */
@Experimental
@SuppressWarnings("JavaUtilDate") // These classes are the subject.
public final class LegacyDateTypes {
    /** {@code java.sql.Timestamp}. */
    public static final ValueType<Timestamp> SQL_TIMESTAMP =
            ValueType.INSTANT.mapped(Timestamp::toInstant, LegacyDateTypes::timestampAt);

    /** {@code java.sql.Date}. */
    public static final ValueType<java.sql.Date> SQL_DATE =
            ValueType.LOCAL_DATE.mapped(LegacyDateTypes::dayOf, LegacyDateTypes::startOf);

    /** {@code java.sql.Time}. */
    public static final ValueType<Time> SQL_TIME =
            ExtendedTypes.LOCAL_TIME.mapped(LegacyDateTypes::timeOf, LegacyDateTypes::onFirstDay);

    /** A {@code Date} that is a timestamp. If it holds a {@code Timestamp}, the nanoseconds count. */
    public static final ValueType<Date> DATE_AS_TIMESTAMP =
            ValueType.INSTANT.mapped(LegacyDateTypes::momentOf, LegacyDateTypes::timestampAt);

    /** A {@code Date} that is a day. */
    public static final ValueType<Date> DATE_AS_DAY =
            ValueType.LOCAL_DATE.mapped(LegacyDateTypes::dayOf, LegacyDateTypes::startOf);

    /** A {@code Date} that is a time of day. */
    public static final ValueType<Date> DATE_AS_TIME =
            ExtendedTypes.LOCAL_TIME.mapped(LegacyDateTypes::timeOf, LegacyDateTypes::onFirstDay);

    /** A {@code Calendar} that is a timestamp. */
    public static final ValueType<Calendar> CALENDAR_AS_TIMESTAMP =
            inCalendar(ValueType.INSTANT, Calendar::toInstant, LegacyDateTypes::timestampAt);

    /** A {@code Calendar} that is a day. */
    public static final ValueType<Calendar> CALENDAR_AS_DAY =
            inCalendar(ValueType.LOCAL_DATE, calendar -> localOf(calendar).toLocalDate(), LegacyDateTypes::startOf);

    /** A {@code Calendar} that is a time of day. */
    public static final ValueType<Calendar> CALENDAR_AS_TIME = inCalendar(
            ExtendedTypes.LOCAL_TIME, calendar -> localOf(calendar).toLocalTime(), LegacyDateTypes::onFirstDay);

    /** A date's milliseconds overflow a little beyond this many years, in either direction. */
    private static final int MOST_YEARS = 290_000_000;

    private static final LocalDate FIRST_DAY = LocalDate.of(-MOST_YEARS, 1, 1);
    private static final LocalDate LAST_DAY = LocalDate.of(MOST_YEARS, 1, 1);
    private static final Instant FIRST_MOMENT = Instant.parse(FIRST_DAY + "T00:00:00Z");
    private static final Instant LAST_MOMENT = Instant.parse(LAST_DAY + "T00:00:00Z");

    private LegacyDateTypes() {}

    private static <V> ValueType<Calendar> inCalendar(
            ValueType<V> type, Function<Calendar, V> toValue, Function<V, Date> toDate) {
        return type.mapped(toValue, value -> {
            Calendar calendar = new GregorianCalendar();
            calendar.setTime(toDate.apply(value));
            return calendar;
        });
    }

    /** {@code toInstant()} throws on a {@code java.sql.Date} and a {@code Time}, which a {@code Date} member may hold. */
    private static Instant momentOf(Date date) {
        return date instanceof Timestamp precise ? precise.toInstant() : Instant.ofEpochMilli(date.getTime());
    }

    private static LocalDate dayOf(Date date) {
        return LegacyCalendar.toLocal(momentOf(date), TimeZone.getDefault()).toLocalDate();
    }

    private static LocalTime timeOf(Date date) {
        return LegacyCalendar.toLocal(momentOf(date), TimeZone.getDefault()).toLocalTime();
    }

    private static LocalDateTime localOf(Calendar calendar) {
        return LegacyCalendar.toLocal(calendar.toInstant(), calendar.getTimeZone());
    }

    private static Timestamp timestampAt(Instant moment) {
        return Timestamp.from(ValueOrder.clamp(moment, FIRST_MOMENT, LAST_MOMENT));
    }

    private static java.sql.Date startOf(LocalDate day) {
        return new java.sql.Date(
                millisAt(ValueOrder.clamp(day, FIRST_DAY, LAST_DAY).atStartOfDay()));
    }

    private static Time onFirstDay(LocalTime time) {
        return new Time(millisAt(LocalDate.EPOCH.atTime(time)));
    }

    private static long millisAt(LocalDateTime local) {
        return LegacyCalendar.toInstant(local, TimeZone.getDefault()).toEpochMilli();
    }
}
