package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Filterable;
import dev.filterable.jpa.Server;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hibernate.cfg.AvailableSettings;

/** The build runs in New York's time zone, which has no 02:30 on 10 March 2024. */
class DaylightSavingTest {
    private static final Object[] AROUND_THE_GAP = Stream.of(
                    "01:59:59.5", "02:00:00", "02:30:00", "03:00:00", "03:30:00", "04:00:00")
            .map(time -> Instant.parse("2024-03-10T" + time + "Z"))
            .toArray();

    @Entity(name = "Alarm")
    @Filterable
    static class Alarm {
        @Id
        long id;

        LocalDateTime rings;

        static Alarm at(long id, String time) {
            Alarm alarm = new Alarm();
            alarm.id = id;
            alarm.rings = LocalDateTime.parse("2024-03-10T" + time);
            return alarm;
        }
    }

    @OnEachServer
    void aBoundInTheGapIsNotMovedByAnHour(Server server) throws Exception {
        assertThat(ZoneId.systemDefault().getRules().getValidOffsets(LocalDateTime.parse("2024-03-10T02:30")))
                .isEmpty();
        for (Map<String, String> settings : List.of(
                Map.<String, String>of(),
                Map.of(AvailableSettings.JDBC_TIME_ZONE, "UTC"),
                Map.of(AvailableSettings.JAVA_TIME_USE_DIRECT_JDBC, "true"))) {
            try (Application application = new Application(server)) {
                application.settings.putAll(settings);
                application
                        .start(Alarm.class)
                        .save(List.of(
                                Alarm.at(1, "01:45"),
                                Alarm.at(2, "03:00"),
                                Alarm.at(3, "03:15"),
                                Alarm.at(4, "04:00")));
                new Oracle(application)
                        .trying(DaylightSavingTest_AlarmFilters.RINGS, AROUND_THE_GAP)
                        .check(DaylightSavingTest_AlarmFilters.schema());
                assertThat(application.found(DaylightSavingTest_AlarmFilters.schema(), "rings__gte=2024-03-10T02:30Z"))
                        .isEqualTo("2 3 4");
            }
        }
    }

    @OnEachServer
    void aRowInTheGapIsFoundByTheTimeThatItShows(Server server) throws Exception {
        try (Application application = Application.of(server, Alarm.class)) {
            application.sql(
                    "insert into Alarm (id, rings) values (1, '2024-03-10 01:45:00'), (2, '2024-03-10 02:30:00'),"
                            + " (3, '2024-03-10 03:15:00'), (4, '2024-03-10 03:30:00'), (5, '2024-03-10 02:00:00')");
            new Oracle(application)
                    .trying(DaylightSavingTest_AlarmFilters.RINGS, AROUND_THE_GAP)
                    .withoutOrderBy(DaylightSavingTest_AlarmFilters.RINGS)
                    .check(DaylightSavingTest_AlarmFilters.schema());
        }
    }

    @OnEachServer
    void bothInstantsOfARepeatedHourAreFoundByTheTimeThatTheyShow(Server server) throws Exception {
        Object[] aroundTheOverlap = Stream.of("00:59:59", "01:00:00", "01:20:00", "01:59:59", "02:00:00")
                .map(time -> Instant.parse("2024-11-03T" + time + "Z"))
                .toArray();
        for (boolean zonedColumn : server == Server.MARIADB ? List.of(false) : List.of(false, true)) {
            try (Application application = new Application(server)) {
                if (!zonedColumn) {
                    application.settings.put(AvailableSettings.JDBC_TIME_ZONE, "UTC");
                }
                application.start(Alarm.class);
                if (zonedColumn) {
                    application.sql("alter table Alarm alter column rings set data type timestamp with time zone");
                }
                List<String> times = List.of("04:45", "05:00", "05:30", "06:00", "06:10", "06:30", "07:00");
                for (int i = 0; i < times.size(); i++) {
                    application.sql("insert into Alarm (id, rings) values (%d, '2024-11-03 %s:00%s')"
                            .formatted(i, times.get(i), zonedColumn ? "+00" : ""));
                }
                new Oracle(application)
                        .trying(DaylightSavingTest_AlarmFilters.RINGS, aroundTheOverlap)
                        .withoutOrderBy(DaylightSavingTest_AlarmFilters.RINGS)
                        .check(DaylightSavingTest_AlarmFilters.schema());
                assertThat(application.found(DaylightSavingTest_AlarmFilters.schema(), "rings=2024-11-03T01:30Z"))
                        .isEqualTo("2 5");
            }
        }
    }
}
