package dev.filterable.openapi;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import java.net.URI;
import java.time.Duration;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;

/** A type with each form of the extended values, and each rule that a member can opt in to. */
@Filterable(extendedTypes = true)
public record Booking(
        long id,
        @FilterField(wholeDays = true, dayZone = "Europe/Paris") Date made,
        java.sql.Date due,
        LocalTime starts,
        Duration length,
        Year season,
        YearMonth billed,
        char grade,
        Locale locale,
        Currency currency,
        URI link,
        ZoneId zone,
        List<Locale> languages,
        @FilterField(declaredOrder = true, strictChoices = true) Priority priority) {
    /** Its order is not that of the alphabet. */
    public enum Priority {
        LOW,
        MEDIUM,
        HIGH
    }
}
