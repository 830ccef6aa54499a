package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Filterable;
import dev.filterable.Schema;
import dev.filterable.ValueConverter;
import dev.filterable.jpa.Server;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.type.SqlTypes;

/** Filters find the values that converters show, not the ones that they store. */
class ConvertersTest {
    enum Grade {
        GOOD,
        POOR,
        UNKNOWN
    }

    static class OnlyYesIsTrue implements AttributeConverter<Boolean, String> {
        @Override
        public String convertToDatabaseColumn(Boolean flag) {
            return Boolean.TRUE.equals(flag) ? "Y" : "N";
        }

        @Override
        public Boolean convertToEntityAttribute(String code) {
            return "Y".equalsIgnoreCase(code);
        }
    }

    static class GradeOrDefault implements AttributeConverter<Grade, Integer> {
        @Override
        public Integer convertToDatabaseColumn(Grade grade) {
            return grade == Grade.GOOD ? Integer.valueOf(10) : grade == Grade.POOR ? Integer.valueOf(20) : null;
        }

        @Override
        public Grade convertToEntityAttribute(Integer code) {
            return Objects.equals(code, 10) ? Grade.GOOD : Objects.equals(code, 20) ? Grade.POOR : Grade.UNKNOWN;
        }
    }

    static class GradeOrNull implements AttributeConverter<Grade, String> {
        @Override
        public String convertToDatabaseColumn(Grade grade) {
            return grade == null ? null : grade.name();
        }

        @Override
        public Grade convertToEntityAttribute(String name) {
            return Stream.of(Grade.values())
                    .filter(grade -> grade.name().equals(name))
                    .findFirst()
                    .orElse(null);
        }
    }

    static class MinusOneIsNull implements AttributeConverter<Integer, Integer> {
        @Override
        public Integer convertToDatabaseColumn(Integer number) {
            return number == null ? -1 : number;
        }

        @Override
        public Integer convertToEntityAttribute(Integer stored) {
            return Objects.equals(stored, -1) ? null : stored;
        }
    }

    static class NullIsZero implements AttributeConverter<Long, Long> {
        @Override
        public Long convertToDatabaseColumn(Long number) {
            return Objects.equals(number, 0L) ? null : number;
        }

        @Override
        public Long convertToEntityAttribute(Long stored) {
            return stored == null ? 0 : stored;
        }
    }

    static class EmptyIsNull implements AttributeConverter<String, String> {
        @Override
        public String convertToDatabaseColumn(String text) {
            return text;
        }

        @Override
        public String convertToEntityAttribute(String stored) {
            return "".equals(stored) ? null : stored;
        }
    }

    static class NullIsNone implements AttributeConverter<String, String> {
        @Override
        public String convertToDatabaseColumn(String text) {
            return text;
        }

        @Override
        public String convertToEntityAttribute(String stored) {
            return stored == null ? "none" : stored;
        }
    }

    static class OpenEnd implements AttributeConverter<LocalDate, LocalDate> {
        private static final LocalDate NEVER = LocalDate.of(2999, 1, 1);

        @Override
        public LocalDate convertToDatabaseColumn(LocalDate day) {
            return day == null ? NEVER : day;
        }

        @Override
        public LocalDate convertToEntityAttribute(LocalDate stored) {
            return NEVER.equals(stored) ? null : stored;
        }
    }

    @Entity(name = "Survey")
    @Filterable
    static class Survey {
        @Id
        long id;

        @Convert(converter = OnlyYesIsTrue.class)
        @Column(columnDefinition = "varchar(1)")
        Boolean agreed;

        @Convert(converter = GradeOrDefault.class)
        @Column(columnDefinition = "integer")
        Grade taste;

        @Convert(converter = GradeOrNull.class)
        @Column(columnDefinition = "varchar(9)")
        Grade smell;

        @Convert(converter = MinusOneIsNull.class)
        Integer age;

        @Convert(converter = NullIsZero.class)
        Long visits;

        @Convert(converter = EmptyIsNull.class)
        String town;

        @Convert(converter = NullIsNone.class)
        String diet;

        @Convert(converter = OpenEnd.class)
        LocalDate ends;

        @ManyToOne
        Survey earlier;
    }

    @OnEachServer
    void nullMeansWhatTheConverterSays(Server server) throws Exception {
        try (Application application = new Application(server)) {
            // Hibernate would allow only the codes that the converters write.
            application.settings.put(AvailableSettings.HBM2DDL_AUTO, "none");
            application
                    .start(Survey.class)
                    .sql(
                            "create table Survey (id bigint, agreed varchar(1), taste integer, smell varchar(9), age integer,"
                                    + " visits bigint, town varchar(9), diet varchar(9), ends date, earlier_id bigint)",
                            "insert into Survey values (1, 'Y', 10, 'GOOD', 40, 5, 'oslo', 'vegan', '2024-01-01', null),"
                                    + " (2, 'N', 20, 'RETIRED', -1, null, '', null, '2999-01-01', 1),"
                                    + " (3, null, null, null, null, -3, null, 'any', null, 2),"
                                    + " (4, 'y', 77, 'POOR', -5, 0, 'bern', 'none', '3001-01-01', 3),"
                                    + " (5, '?', 10, 'UNKNOWN', 0, null, 'oslo', null, '1999-01-01', null)");
            new Oracle(application)
                    .trying(ConvertersTest_SurveyFilters.AGE, -1L)
                    .trying(ConvertersTest_SurveyFilters.TOWN, "")
                    .trying(ConvertersTest_SurveyFilters.ENDS, LocalDate.of(2999, 1, 1))
                    .check(ConvertersTest_SurveyFilters.schema());
            assertThat(application.found(ConvertersTest_SurveyFilters.schema(), "agreed=false"))
                    .isEqualTo("2 3 5");
            assertThat(application.found(ConvertersTest_SurveyFilters.schema(), "age__lt=1"))
                    .isEqualTo("4 5");
        }
    }

    public static class Minutes implements ValueConverter<Duration, Long> {
        @Override
        public Long toFilterValue(Duration length) {
            return length.toMinutes();
        }

        @Override
        public Duration fromFilterValue(Long minutes) {
            return Duration.ofMinutes(minutes);
        }
    }

    static class RoundedCents implements AttributeConverter<Integer, Long> {
        @Override
        public Long convertToDatabaseColumn(Integer euros) {
            return euros == null ? null : euros * 100L;
        }

        @Override
        public Integer convertToEntityAttribute(Long cents) {
            return cents == null
                    ? null
                    : BigDecimal.valueOf(cents, 2)
                            .setScale(0, RoundingMode.HALF_UP)
                            .intValue();
        }
    }

    static class YearsSince1900 implements AttributeConverter<Integer, Integer> {
        @Override
        public Integer convertToDatabaseColumn(Integer year) {
            return year == null ? null : year - 1900;
        }

        @Override
        public Integer convertToEntityAttribute(Integer stored) {
            return stored == null ? null : stored + 1900;
        }
    }

    static class FlooredDebt implements AttributeConverter<Long, Long> {
        @Override
        public Long convertToDatabaseColumn(Long tens) {
            return tens == null ? null : tens * -10;
        }

        @Override
        public Long convertToEntityAttribute(Long stored) {
            return stored == null ? null : Math.floorDiv(stored, -10);
        }
    }

    static class Scrambled implements AttributeConverter<Integer, Integer> {
        @Override
        public Integer convertToDatabaseColumn(Integer number) {
            return number == null ? null : number ^ 0x55;
        }

        @Override
        public Integer convertToEntityAttribute(Integer stored) {
            return convertToDatabaseColumn(stored);
        }
    }

    @Entity(name = "Trip")
    @Filterable(converters = Minutes.class)
    static class Trip {
        @Id
        long id;

        @JdbcTypeCode(SqlTypes.NUMERIC)
        Duration takes;

        @Convert(converter = RoundedCents.class)
        Integer fare;

        @Convert(converter = YearsSince1900.class)
        Integer built;

        @Convert(converter = FlooredDebt.class)
        Long debt;

        @Convert(converter = Scrambled.class)
        Integer seat;

        @Column(columnDefinition = "numeric(10, 2)")
        Integer stops;
    }

    @OnEachServer
    void aNumberHasTheDigitsThatItIsShownWith(Server server) throws Exception {
        try (Application application = Application.of(server, Trip.class)) {
            application.sql("insert into Trip (id, takes, fare, built, debt, seat, stops) values"
                    + " (1, 2759999999999, 1250, 99, -25, 1, 5), (2, 2700000000000, 1249, 124, 25, 2, 10),"
                    + " (3, 7200000000000, -150, 5, -20, 85, 0), (4, -90000000000, 1300, null, 0, 100, null),"
                    + " (5, null, null, -20, null, null, 20)");
            new Oracle(application)
                    .withEqualityAlone(ConvertersTest_TripFilters.SEAT)
                    .check(ConvertersTest_TripFilters.schema());
            assertThat(application.found(ConvertersTest_TripFilters.schema(), "takes=45"))
                    .isEqualTo("1 2");
            assertThat(application.found(ConvertersTest_TripFilters.schema(), "takes__endswith=0"))
                    .isEqualTo("3");
            application.assertRefuses(ConvertersTest_TripFilters.schema(), "seat__gt=3", "in another order");
            application.assertRefuses(
                    ConvertersTest_TripFilters.schema(), "seat__contains=3", "another form of the number");
        }
    }

    record Handle(String name) {}

    static class HandleColumn implements AttributeConverter<Handle, String> {
        @Override
        public String convertToDatabaseColumn(Handle handle) {
            return handle == null ? null : handle.name();
        }

        @Override
        public Handle convertToEntityAttribute(String name) {
            return name == null ? null : new Handle(name);
        }
    }

    public static class WithAtSign implements ValueConverter<Handle, String> {
        @Override
        public String toFilterValue(Handle handle) {
            return "@" + handle.name();
        }

        @Override
        public Handle fromFilterValue(String text) {
            return new Handle(text.replace("@", ""));
        }
    }

    static class Salted implements AttributeConverter<String, String> {
        @Override
        public String convertToDatabaseColumn(String text) {
            return text == null ? null : UUID.randomUUID() + ":" + text;
        }

        @Override
        public String convertToEntityAttribute(String stored) {
            return stored == null ? null : stored.substring(stored.indexOf(':') + 1);
        }
    }

    @Entity(name = "Profile")
    @Filterable(converters = WithAtSign.class)
    static class Profile {
        @Id
        long id;

        @Convert(converter = HandleColumn.class)
        Handle handle;

        @Convert(converter = Salted.class)
        String diary;
    }

    @OnEachServer
    void textThatIsStoredInAnotherFormIsFoundOrRefused(Server server) throws Exception {
        try (Application application = Application.of(server, Profile.class)) {
            application.sql("insert into Profile (id, handle, diary) values (1, 'ann', 'salt:dear')");
            Schema<Profile> schema = ConvertersTest_ProfileFilters.schema();
            assertThat(application.found(schema, "handle=@ann")).isEqualTo("1");
            application.assertRefuses(schema, "handle__startswith=@a", "only equality");
            application.assertRefuses(schema, "diary=dear", "differently each time");
        }
    }

    static class NegativeIsNull implements AttributeConverter<Integer, Integer> {
        @Override
        public Integer convertToDatabaseColumn(Integer number) {
            return number;
        }

        @Override
        public Integer convertToEntityAttribute(Integer stored) {
            return stored == null || stored < 0 ? null : stored;
        }
    }

    static class BlankIsNull implements AttributeConverter<String, String> {
        @Override
        public String convertToDatabaseColumn(String text) {
            return text;
        }

        @Override
        public String convertToEntityAttribute(String stored) {
            return stored == null || stored.isBlank() ? null : stored;
        }
    }

    @Entity(name = "Sensor")
    @Filterable
    static class Sensor {
        @Id
        long id;

        @Convert(converter = NegativeIsNull.class)
        Integer depth;

        @Convert(converter = BlankIsNull.class)
        String label;
    }

    @OnEachServer
    void aWholeRangeOfValuesMayStandForNull(Server server) throws Exception {
        try (Application application = Application.of(server, Sensor.class)) {
            application.sql(
                    "insert into Sensor (id, depth, label) values (1, -999, '     '), (2, 0, 'b'), (3, 8, ''), (4, null, 'a'), (5, -1, null)");
            new Oracle(application)
                    .trying(ConvertersTest_SensorFilters.DEPTH, -999L)
                    .check(ConvertersTest_SensorFilters.schema());
        }
    }
}
