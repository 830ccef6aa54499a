package dev.filterable.jpa.mappings;

import dev.filterable.Filterable;
import dev.filterable.jpa.OtherDatabase;
import dev.filterable.jpa.Server;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hibernate.cfg.AvailableSettings;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The extended types in portable SQL, and through a driver that drops the fraction of a second from operands. */
@SuppressWarnings("JavaUtilDate") // The older date classes are among the subjects.
class ExtendedTypesElsewhereTest {
    private static final List<String> MOMENTS = List.of(
            "2024-01-10T09:30:00.250Z",
            "2024-01-10T09:30:00Z",
            "1969-12-31T23:00:00Z",
            "2024-03-10T08:10:00Z",
            "2030-07-01T00:00:00Z");

    @Entity(name = "Parcel")
    @Filterable(extendedTypes = true)
    static class Parcel {
        @Id
        long id;

        Date sent;
        Calendar seen;
        java.sql.Date due;
        LocalTime collected;
        Duration took;
        Year season;
        YearMonth billed;
        char grade;
        Locale locale;

        static Parcel of(int row) {
            Timestamp sent = Timestamp.from(Instant.parse(MOMENTS.get(row)));
            Parcel parcel = new Parcel();
            parcel.id = row;
            parcel.sent = sent;
            parcel.seen = new GregorianCalendar();
            parcel.seen.setTime(sent);
            parcel.due = java.sql.Date.valueOf(sent.toLocalDateTime().toLocalDate());
            parcel.collected = sent.toLocalDateTime().toLocalTime().withNano(0);
            parcel.took = Duration.ofMillis(sent.getTime());
            parcel.season = Year.from(sent.toLocalDateTime());
            parcel.billed = YearMonth.from(sent.toLocalDateTime());
            parcel.grade = (char) ('A' + row);
            parcel.locale = row % 2 == 0 ? Locale.US : Locale.GERMAN;
            return parcel;
        }
    }

    @ParameterizedTest(name = "on {0}")
    @EnumSource(names = {"HSQLDB", "SQLITE"})
    void inPortableSql(OtherDatabase database) throws Exception {
        try (Application application = new Application(database)) {
            application.start(Parcel.class).save(parcels());

            new RandomComparison(application, 1).check(ExtendedTypesElsewhereTest_ParcelFilters.schema());
        }
    }

    @Test
    void onMariaDbThroughMySqlsDriver() throws Exception {
        Assumptions.assumeTrue(Server.available().contains(Server.MARIADB));
        try (Application application = Application.of(Server.MARIADB, Parcel.class)) {
            application.save(parcels());
            application.factory.close();
            application.url = application.url.replace("jdbc:mariadb:", "jdbc:mysql:");
            application.settings.put(AvailableSettings.HBM2DDL_AUTO, "none");
            application.start(Parcel.class);

            new RandomComparison(application, 1).check(ExtendedTypesElsewhereTest_ParcelFilters.schema());
        }
    }

    private static List<Parcel> parcels() {
        return IntStream.range(0, MOMENTS.size()).mapToObj(Parcel::of).toList();
    }
}
