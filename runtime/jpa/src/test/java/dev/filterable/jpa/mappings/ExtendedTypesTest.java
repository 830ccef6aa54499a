package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.Schema;
import dev.filterable.annotation.FilterField;
import dev.filterable.jpa.Server;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The extended types as Hibernate stores them by default, and as the usual converters do. */
@SuppressWarnings("JavaUtilDate") // One of the converters is for a Date.
class ExtendedTypesTest {
    private static final int ROWS = 6;

    enum Priority {
        LOW,
        MEDIUM,
        HIGH
    }

    @Entity(name = "Shop")
    @Filterable(extendedTypes = true)
    static class Shop {
        @Id
        long id;

        LocalTime opens;
        Duration pause;

        @JdbcTypeCode(SqlTypes.BIGINT)
        Duration inBigint;

        @JdbcTypeCode(SqlTypes.LOCAL_TIME)
        @Column(columnDefinition = "time(6)")
        LocalTime direct;

        Year founded;
        YearMonth billed;
        Character grade;
        Locale locale;
        Currency currency;
        URI link;
        ZoneId zone;

        @FilterField(declaredOrder = true)
        @Enumerated(EnumType.STRING)
        Priority byName;

        @FilterField(declaredOrder = true)
        Priority byOrdinal;

        @ElementCollection
        List<Locale> languages = new ArrayList<>();

        @ElementCollection
        List<Duration> breaks = new ArrayList<>();

        static Shop of(int row) {
            Shop shop = new Shop();
            shop.id = row;
            shop.opens = LocalTime.parse(nth(row, "09:30 00:00 23:59:59 10:00 09:30:15 12:00"));
            shop.direct = shop.opens.plusNanos(row * 1000L);
            shop.pause = Duration.parse(nth(row, "PT15M PT9M PT2H PT0S -PT1.5S P400DT0.000001S"));
            shop.inBigint = shop.pause;
            shop.founded = Year.parse(nth(row, "2024 1999 2000 1901 2155 2023"));
            shop.billed = YearMonth.parse(nth(row, "2024-05 2024-10 2023-12 1999-01 2048-01 2047-12"));
            shop.grade = "Aa Bé%".charAt(row);
            shop.locale = Locale.forLanguageTag(nth(row, "en-US en zh-Hans-CN sr-Latn de-DE-1996 es-419"));
            shop.currency = Currency.getInstance(nth(row, "EUR USD CHF JPY EUR XXX"));
            shop.link = URI.create(nth(row, "https://example.com/a https://example.com/A /a?b=%20 mailto:a@b z #é"));
            shop.zone = ZoneId.of(nth(row, "Europe/Paris UTC Universal +02:00 America/New_York Z"));
            shop.byName = Priority.valueOf(nth(row, "LOW MEDIUM HIGH LOW MEDIUM HIGH"));
            shop.byOrdinal = shop.byName;
            shop.languages.addAll(List.of(shop.locale, Locale.FRANCE));
            shop.breaks.add(shop.pause);
            return shop;
        }
    }

    private static String nth(int row, String values) {
        return values.split(" ", -1)[row];
    }

    @OnEachServer
    void theDefaultMappings(Server server) throws Exception {
        Schema<Shop> shops = ExtendedTypesTest_ShopFilters.schema();
        try (Application application = Application.of(server, Shop.class)) {
            if (server == Server.MARIADB) {
                application.sql("alter table Shop modify founded year");
            }
            application.save(IntStream.range(0, ROWS).mapToObj(Shop::of).toList());
            application.sql(
                    "insert into Shop (id) values (10)",
                    "insert into Shop (id, opens, pause, founded, grade, locale, currency, zone, byName, byOrdinal)"
                            + " values (11, '09:30:00', 900000000000, 2024, 'b', 'en_us', 'EUR', 'UTC', 'HIGH', 2)");

            new RandomComparison(application, server.name().hashCode())
                    .withEqualityAlone(ExtendedTypesTest_ShopFilters.LINK, ExtendedTypesTest_ShopFilters.LOCALE)
                    .check(shops);

            assertThat(application.found(
                            shops, "opens=09:30&pause=PT15M&founded=2024&locale=en-US&currency=EUR&by_name__gte=LOW"))
                    .isEqualTo("0 11");
            assertThat(application.found(shops, "billed__gte=2024-05&order_by=-billed"))
                    .isEqualTo("4 5 1 0");
            assertThat(application.found(shops, "by_ordinal__gte=MEDIUM&order_by=by_name"))
                    .isEqualTo("1 4 2 5 11");
            assertThat(application.found(shops, "link=https://example.com/A")).isEqualTo("1");
            assertThat(application.respond(shops, Dialect.AWX, "id=2"))
                    .contains("\"pause\":\"PT2H\"", "\"billed\":\"2023-12\"", "\"locale\":\"zh-");
            application.assertRefuses(shops, "link__contains=example", "only equality works");
            application.assertRefuses(shops, "order_by=link", "only equality works");
        }
    }

    @Entity(name = "Timer")
    @Filterable
    static class Timer {
        @Id
        long id;

        @FilterField
        @JdbcTypeCode(SqlTypes.INTERVAL_SECOND)
        Duration runs;

        static Timer of(Shop shop) {
            Timer timer = new Timer();
            timer.id = shop.id;
            timer.runs = shop.pause;
            return timer;
        }
    }

    /** MariaDB has no such type. */
    @ParameterizedTest(name = "on {0}")
    @EnumSource(names = {"H2", "POSTGRESQL"})
    void aDurationInAnInterval(Server server) throws Exception {
        try (Application application = Application.of(server, Timer.class)) {
            application.save(
                    IntStream.range(0, ROWS).mapToObj(Shop::of).map(Timer::of).toList());
            application.sql("insert into Timer (id, runs) values (11, interval '900' second)");

            new RandomComparison(application, server.name().hashCode()).check(ExtendedTypesTest_TimerFilters.schema());

            assertThat(application.found(ExtendedTypesTest_TimerFilters.schema(), "runs=PT15M"))
                    .isEqualTo("0 11");
        }
    }

    @Entity(name = "Greeting")
    @Filterable(extendedTypes = true)
    static class Greeting {
        @Id
        Locale locale;
    }

    @OnEachServer
    void aKeyThatHasNoOrderStillBreaksTies(Server server) throws Exception {
        try (Application application = Application.of(server, Greeting.class)) {
            application.sql("insert into Greeting (locale) values ('fr'), ('de'), ('en_US')");

            assertThat(application.found(ExtendedTypesTest_GreetingFilters.schema(), "locale__in=fr,en-US"))
                    .isEqualTo("en-US fr");
        }
    }

    abstract static class Both<J, S> implements AttributeConverter<J, S> {
        private final Function<J, S> write;
        private final Function<S, J> read;

        Both(Function<J, S> write, Function<S, J> read) {
            this.write = write;
            this.read = read;
        }

        @Override
        public S convertToDatabaseColumn(J value) {
            return value == null ? null : write.apply(value);
        }

        @Override
        public J convertToEntityAttribute(S stored) {
            return stored == null ? null : read.apply(stored);
        }
    }

    public static class MonthAsText extends Both<YearMonth, String> {
        public MonthAsText() {
            super(YearMonth::toString, YearMonth::parse);
        }
    }

    public static class MonthAsNumber extends Both<YearMonth, Integer> {
        public MonthAsNumber() {
            super(month -> month.getYear() * 100 + month.getMonthValue(), n -> YearMonth.of(n / 100, n % 100));
        }
    }

    public static class MonthAsDate extends Both<YearMonth, java.sql.Date> {
        public MonthAsDate() {
            super(month -> java.sql.Date.valueOf(month.atDay(1)), date -> YearMonth.from(date.toLocalDate()));
        }
    }

    public static class YearAsShort extends Both<Year, Short> {
        public YearAsShort() {
            super(year -> (short) year.getValue(), Year::of);
        }
    }

    public static class YearAsDate extends Both<Year, LocalDate> {
        public YearAsDate() {
            super(year -> year.atMonth(12).atEndOfMonth(), Year::from);
        }
    }

    public static class DurationAsSeconds extends Both<Duration, Integer> {
        public DurationAsSeconds() {
            super(duration -> (int) duration.toSeconds(), Duration::ofSeconds);
        }
    }

    public static class DurationAsText extends Both<Duration, String> {
        public DurationAsText() {
            super(Duration::toString, Duration::parse);
        }
    }

    public static class TimeAsSeconds extends Both<LocalTime, Integer> {
        public TimeAsSeconds() {
            super(LocalTime::toSecondOfDay, LocalTime::ofSecondOfDay);
        }
    }

    public static class TimeAsText extends Both<LocalTime, String> {
        public TimeAsText() {
            super(LocalTime::toString, LocalTime::parse);
        }
    }

    public static class LocaleAsTag extends Both<Locale, String> {
        public LocaleAsTag() {
            super(Locale::toLanguageTag, Locale::forLanguageTag);
        }
    }

    public static class UriAsText extends Both<URI, String> {
        public UriAsText() {
            super(URI::toString, URI::create);
        }
    }

    public static class CurrencyInLowerCase extends Both<Currency, String> {
        public CurrencyInLowerCase() {
            super(
                    currency -> currency.getCurrencyCode().toLowerCase(Locale.ROOT),
                    code -> Currency.getInstance(code.toUpperCase(Locale.ROOT)));
        }
    }

    public static class DateAsMillis extends Both<Date, Long> {
        public DateAsMillis() {
            super(Date::getTime, Date::new);
        }
    }

    @Entity(name = "Lease")
    @Filterable(extendedTypes = true)
    static class Lease {
        @Id
        long id;

        @Convert(converter = MonthAsText.class)
        YearMonth monthText;

        @Convert(converter = MonthAsNumber.class)
        YearMonth monthNumber;

        @Convert(converter = MonthAsDate.class)
        YearMonth monthDate;

        @Convert(converter = YearAsShort.class)
        Year yearShort;

        @Convert(converter = YearAsDate.class)
        Year yearDate;

        @Convert(converter = DurationAsSeconds.class)
        Duration durationSeconds;

        @Convert(converter = DurationAsText.class)
        Duration durationText;

        @Convert(converter = TimeAsSeconds.class)
        LocalTime timeSeconds;

        @Convert(converter = TimeAsText.class)
        LocalTime timeText;

        @Convert(converter = LocaleAsTag.class)
        Locale tag;

        @Convert(converter = UriAsText.class)
        URI link;

        @Convert(converter = CurrencyInLowerCase.class)
        Currency currency;

        @Convert(converter = DateAsMillis.class)
        Date signed;

        static Lease of(Shop shop) {
            Lease lease = new Lease();
            lease.id = shop.id;
            lease.monthText = shop.billed;
            lease.monthNumber = shop.billed;
            lease.monthDate = shop.billed;
            lease.yearShort = shop.founded;
            lease.yearDate = shop.founded;
            lease.durationSeconds = shop.pause;
            lease.durationText = shop.pause;
            lease.timeSeconds = shop.opens;
            lease.timeText = shop.opens;
            lease.tag = shop.locale;
            lease.link = shop.link;
            lease.currency = shop.currency;
            lease.signed = new Date(shop.pause.toMillis());
            return lease;
        }
    }

    @OnEachServer
    void theUsualConverters(Server server) throws Exception {
        Schema<Lease> leases = ExtendedTypesTest_LeaseFilters.schema();
        try (Application application = Application.of(server, Lease.class)) {
            application.save(
                    IntStream.range(0, ROWS).mapToObj(Shop::of).map(Lease::of).toList());
            application.sql(
                    "insert into Lease (id) values (10)",
                    "insert into Lease (id, monthDate, yearDate, timeText, tag, currency)"
                            + " values (11, '2024-05-17', '2024-01-01', '09:30:00', 'en-us', 'EUR')");

            new RandomComparison(application, server.name().hashCode())
                    .withEqualityAlone(
                            ExtendedTypesTest_LeaseFilters.DURATION_TEXT,
                            ExtendedTypesTest_LeaseFilters.TIME_TEXT,
                            ExtendedTypesTest_LeaseFilters.TAG,
                            ExtendedTypesTest_LeaseFilters.CURRENCY)
                    .withoutExtremes(
                            ExtendedTypesTest_LeaseFilters.YEAR_SHORT, ExtendedTypesTest_LeaseFilters.DURATION_SECONDS)
                    .check(leases);

            assertThat(application.found(
                            leases, "month_date=2024-05&year_date=2024&time_text=09:30&tag=en-US&currency=EUR"))
                    .isEqualTo("0 11");
            application.assertRefuses(leases, "duration_text__gt=PT10M", "holds the value as text");
            application.assertRefuses(leases, "currency__startswith=E", "only equality works");
            // As a short, this year would be 2000. As an int, these seconds would be 900.
            application.assertRefuses(leases, "year_short__lt=67536", "cannot hold");
            application.assertRefuses(leases, "duration_seconds__lt=PT4294968196S", "cannot hold");
            assertThat(application.found(leases, "year_short=67536")).isEmpty();
        }
    }
}
