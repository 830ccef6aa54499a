package dev.filterable.dialects.types;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import jakarta.persistence.Temporal;
import jakarta.persistence.TemporalType;
import java.net.URI;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;

/** A row with each of the extended types, and with each rule that a member can opt in to. */
@Filterable(extendedTypes = true)
@SuppressWarnings({"JavaUtilDate", "deprecation"}) // The older date classes and their mapping are the subject.
final class Visit {
    enum Priority {
        LOW,
        MEDIUM,
        HIGH
    }

    long id;
    Date booked;

    @Temporal(TemporalType.DATE)
    Date due;

    @Temporal(TemporalType.TIME)
    Date alarm;

    Calendar seen;

    @Temporal(TemporalType.DATE)
    Calendar born;

    java.sql.Date paid;
    Time closes;
    Timestamp changed;
    LocalTime opens;
    Duration length;
    Year built;
    YearMonth billed;
    char grade = 'Z';
    Locale locale;
    Currency currency;
    URI link;
    ZoneId zone;
    List<Duration> breaks = List.of();

    @FilterField(wholeDays = true)
    Instant created;

    @FilterField(wholeDays = true, dayZone = "Europe/Paris")
    Date arrived;

    @FilterField(declaredOrder = true)
    Priority priority;

    @FilterField(strictChoices = true, ranked = true)
    Priority risk;

    /** Returns three rows whose values ascend, and a row of nulls. */
    static List<Visit> rows() {
        List<Visit> rows = List.of(new Visit(), new Visit(), new Visit(), new Visit());
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).id = i + 1L;
        }
        for (int i = 0; i < 3; i++) {
            rows.get(i).fillOlderDates(i);
            rows.get(i).fillOthers(i);
        }
        return rows;
    }

    private void fillOlderDates(int i) {
        // A member of the type Date holds any of its subclasses at run time.
        booked = List.of(
                        new java.sql.Date(0),
                        Timestamp.from(Instant.parse("2024-05-17T09:30:00.000001Z")),
                        Date.from(Instant.parse("2024-05-17T09:30:00.001Z")))
                .get(i);
        due = List.of(
                        java.sql.Date.valueOf("1500-03-01"),
                        Timestamp.valueOf("2024-03-01 23:59:59"),
                        java.sql.Date.valueOf("2024-03-02"))
                .get(i);
        alarm = Time.valueOf("0" + (6 + i) + ":00:00");
        seen = new GregorianCalendar(TimeZone.getTimeZone("Asia/Tokyo"));
        seen.setTime(Date.from(Instant.parse("2024-01-0" + (1 + i) + "T20:00:00Z")));
        born = seen;
        paid = java.sql.Date.valueOf("2024-02-2" + (7 + i));
        closes = Time.valueOf((17 + i) + ":30:00");
        changed = Timestamp.from(Instant.parse("2024-01-01T00:00:00Z").plusNanos(i * 1000L));
    }

    private void fillOthers(int i) {
        opens = LocalTime.parse(List.of("00:00", "09:30", "10:00:00.5").get(i));
        // As text, these would be in another order.
        length = Duration.parse(List.of("PT9M", "PT15M", "PT2H").get(i));
        built = Year.of(List.of(999, 2023, 2024).get(i));
        billed = YearMonth.parse(List.of("2023-12", "2024-05", "2024-10").get(i));
        grade = "ABa".charAt(i);
        locale = Locale.forLanguageTag(List.of("de", "en-US", "zh-Hans-CN").get(i));
        currency = Currency.getInstance(List.of("CHF", "EUR", "USD").get(i));
        link = URI.create(
                List.of("/a,b", "https://example.com/a", "mailto:a@example.com").get(i));
        zone = ZoneId.of(List.of("+02:00", "Europe/Paris", "UTC").get(i));
        breaks = List.of(Duration.ofMinutes(5), Duration.ofMinutes(10L * (i + 1)));
        created = Instant.parse(List.of("2024-01-10T00:00:00Z", "2024-01-10T23:59:59.999999Z", "2024-01-11T00:00:00Z")
                .get(i));
        // In Paris, 31 March 2024 lasts 23 hours: the first two rows are its first and its last second.
        arrived =
                Date.from(Instant.parse(List.of("2024-03-30T23:00:00Z", "2024-03-31T21:59:59Z", "2024-03-31T22:00:00Z")
                        .get(i)));
        priority = List.of(Priority.LOW, Priority.MEDIUM, Priority.HIGH).get(i);
        risk = priority;
    }
}
