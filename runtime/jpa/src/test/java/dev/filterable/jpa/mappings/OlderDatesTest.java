package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import dev.filterable.jpa.Server;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Temporal;
import jakarta.persistence.TemporalType;
import java.sql.SQLException;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.h2.util.DateTimeUtils;
import org.hibernate.cfg.AvailableSettings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The date classes that are older than {@code java.time}, and times of day, in several time zones. */
@Isolated("It changes the JVM's time zone.")
@SuppressWarnings({"JavaUtilDate", "deprecation"}) // The older date classes and their mapping are the subject.
class OlderDatesTest {
    private static final TimeZone USUAL_ZONE = TimeZone.getDefault();

    /** Around the changes of the clocks in New York and in Paris, with both halves of each repeated hour. */
    private static final List<String> WRITTEN_BY_HIBERNATE = List.of(
            "2024-03-10T06:59:59.999Z",
            "2024-03-10T07:45:00Z",
            "2024-11-03T05:30:00Z",
            "2024-11-03T06:10:00Z",
            "2024-03-31T00:59:59Z",
            "2024-03-31T01:45:00Z",
            "2024-10-27T00:30:00Z",
            "2024-10-27T01:10:00.123456Z",
            "1969-12-31T23:30:00.5Z",
            "1500-06-01T12:00:00Z");

    /** Times that New York or Paris skips or repeats, fractions that a calendar drops, and the usual stand-ins. */
    private static final List<String> WRITTEN_BY_SQL = List.of(
            "2024-03-10 02:30:00",
            "2024-03-31 02:30:00",
            "2024-11-03 01:20:00",
            "2024-10-27 02:20:00",
            "2024-03-01 00:00:00.000700",
            "2024-03-01 00:00:00.000200",
            "2024-03-01 00:00:00",
            "2024-02-29 23:59:59.999999",
            "1900-01-01 00:00:00",
            "1753-01-01 00:00:00",
            "1000-01-01 00:00:00",
            "9999-12-31 23:59:59");

    private static final String TWO_YEARS = LocalDate.of(2023, 1, 1)
            .datesUntil(LocalDate.of(2025, 1, 1))
            .map(LocalDate::toString)
            .collect(Collectors.joining(","));

    @Entity(name = "Patient")
    @Filterable(extendedTypes = true)
    static class Patient {
        @Id
        long id;

        @FilterField(wholeDays = true, dayZone = "Europe/Paris")
        Date admitted;

        Timestamp edited;
        Calendar seen;

        @Temporal(TemporalType.DATE)
        Date born;

        @Temporal(TemporalType.DATE)
        Calendar insured;

        java.sql.Date paid;

        @Temporal(TemporalType.TIME)
        @Column(columnDefinition = "time(6)")
        Date wakes;

        Time eats;

        @Column(columnDefinition = "time(6)")
        LocalTime sleeps;

        @Column(columnDefinition = "date")
        Date timestampInDateColumn;

        @Temporal(TemporalType.DATE)
        Date dayInTimestampColumn;

        /** The processor takes this for a timestamp, because only XML maps it as a day. */
        Date dayInXml;

        Date zoned;
        Calendar zonedCalendar;

        @ElementCollection
        List<Date> visits = new ArrayList<>();

        static Patient at(long id, Instant moment) {
            Patient patient = new Patient();
            patient.id = id;
            patient.edited = Timestamp.from(moment);
            patient.admitted = patient.edited;
            patient.seen = new GregorianCalendar();
            patient.seen.setTime(patient.admitted);
            patient.born = new Date(moment.toEpochMilli());
            patient.insured = patient.seen;
            patient.paid =
                    java.sql.Date.valueOf(patient.edited.toLocalDateTime().toLocalDate());
            patient.sleeps = patient.edited.toLocalDateTime().toLocalTime();
            patient.eats = Time.valueOf(patient.sleeps);
            patient.wakes = patient.eats;
            patient.timestampInDateColumn = patient.born;
            patient.dayInTimestampColumn = patient.born;
            patient.dayInXml = patient.paid;
            patient.zoned = patient.admitted;
            patient.zonedCalendar = patient.seen;
            patient.visits.add(patient.admitted);
            return patient;
        }
    }

    static Stream<Arguments> zones() {
        return Server.available().stream()
                .flatMap(server -> Stream.of(
                        Arguments.of(server, "America/New_York", ""),
                        Arguments.of(server, "Europe/Paris", ""),
                        Arguments.of(server, "Europe/Paris", "UTC"),
                        Arguments.of(server, "America/New_York", "Europe/Paris")));
    }

    @AfterEach
    void restoreZone() {
        runIn(USUAL_ZONE);
    }

    private static void runIn(TimeZone zone) {
        TimeZone.setDefault(zone);
        DateTimeUtils.resetCalendar();
    }

    @ParameterizedTest(name = "on {0}, with the JVM in {1} and the JDBC zone ''{2}''")
    @MethodSource("zones")
    void theDatabaseFindsWhatMemoryFinds(Server server, String jvmZone, String jdbcZone) throws Exception {
        runIn(TimeZone.getTimeZone(jvmZone));
        try (Application application = new Application(server)) {
            if (!jdbcZone.isEmpty()) {
                application.settings.put(AvailableSettings.JDBC_TIME_ZONE, jdbcZone);
            }
            application.mappingFiles.add("patient.orm.xml");
            application.start(Patient.class);
            changeColumnTypes(application);
            addRows(application);

            new RandomComparison(application, (server + jvmZone + jdbcZone).hashCode())
                    .check(OlderDatesTest_PatientFilters.schema());

            // The comparison alone would pass if memory and the database both showed the wrong day.
            assertThat(found(application, "born=2024-03-01")).isEqualTo("104 105 106");
            assertThat(found(application, "paid__lte=1900-01-01&paid__gte=1900-01-01"))
                    .isEqualTo("108");
            assertThat(found(application, "admitted=2024-03-31&id__lt=100")).isEqualTo("4 5");
            assertThat(found(application, "admitted__in=" + TWO_YEARS + "&id__lt=100"))
                    .isEqualTo("0 1 2 3 4 5 6 7");
            assertThat(found(application, "edited=2024-03-10T07:45:00Z")).isEqualTo("1");
            assertThat(found(application, "seen__gt=9999-12-30T00:00:00Z")).isEqualTo("111");
        }
    }

    private static String found(Application application, String rawQuery) {
        return application.found(OlderDatesTest_PatientFilters.schema(), rawQuery);
    }

    /** A schema that migrations have made often differs from the mapping. MariaDB has no type with a time zone. */
    private static void changeColumnTypes(Application application) throws SQLException {
        if (application.server == Server.MARIADB) {
            application.sql("alter table Patient modify dayInTimestampColumn datetime(6)");
        } else {
            application.sql(
                    "alter table Patient alter column dayInTimestampColumn set data type timestamp",
                    "alter table Patient alter column zoned set data type timestamp with time zone",
                    "alter table Patient alter column zonedCalendar set data type timestamp with time zone");
        }
    }

    private static void addRows(Application application) throws SQLException {
        List<Patient> patients = new ArrayList<>();
        for (String moment : WRITTEN_BY_HIBERNATE) {
            patients.add(Patient.at(patients.size(), Instant.parse(moment)));
        }
        application.save(patients);
        List<String> rows = new ArrayList<>();
        for (String timestamp : WRITTEN_BY_SQL) {
            String zoned = application.server == Server.MARIADB ? timestamp : timestamp + "+00";
            rows.add(
                    "(%d, '%2$s', '%2$s', '%2$s', '%2$s', '%3$s', '%3$s', '%3$s', '%3$s', '%4$s', '%4$s', '%5$s', '%5$s')"
                            .formatted(
                                    100 + rows.size(),
                                    timestamp,
                                    timestamp.substring(0, 10),
                                    timestamp.substring(11),
                                    zoned));
        }
        application.sql(
                "insert into Patient (id, admitted, edited, seen, dayInTimestampColumn, born, insured, paid,"
                        + " timestampInDateColumn, wakes, sleeps, zoned, zonedCalendar) values "
                        + String.join(", ", rows),
                "insert into Patient (id) values (200)");
    }
}
