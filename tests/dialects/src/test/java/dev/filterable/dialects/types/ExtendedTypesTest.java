package dev.filterable.dialects.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Dialect;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.InvalidFilterException;
import dev.filterable.Kind;
import dev.filterable.ListQuery;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.RequestContext;
import dev.filterable.ValueConverter;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterMethod;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.OpenApi;
import dev.filterable.rest.Queries;
import dev.filterable.rest.Responses;
import java.time.Duration;
import java.time.LocalTime;
import java.time.Year;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtendedTypesTest {
    /** Each value is that of the second row, in some cases in another spelling. */
    @ParameterizedTest
    @CsvSource({
        "booked, 2024-05-17T09:30:00.000001Z",
        "due, 2024-03-01",
        "alarm, 07:00",
        "seen, 2024-01-02T20:00:00Z",
        "born, 2024-01-03",
        "paid, 2024-02-28",
        "closes, 18:30:00",
        "changed, 2024-01-01T00:00:00.000001Z",
        "opens, 09:30",
        "length, PT900S",
        "built, 2023",
        "billed, 2024-05"
    })
    void anOrderedTypeIsComparedAndSortedByValueInEachDialect(String field, String value) {
        for (Requests requests : Requests.values()) {
            assertThat(List.of(
                            requests.found(field, Lookup.EXACT, value),
                            requests.found(field, Lookup.LT, value),
                            requests.found(field, Lookup.GT, value),
                            requests.sortedBy(field)))
                    .as(requests.name())
                    .containsExactly("2", "1", "3", "1 2 3 4");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "grade, a, 3",
        "locale, en-US, 2",
        "locale, EN-us, 2",
        "locale, zh-Hans-CN, 3",
        "locale, en, ''",
        "currency, EUR, 2",
        "link, https://example.com/a, 2",
        "link, https://EXAMPLE.com/a, ''",
        "zone, Europe/Paris, 2",
        "zone, +02, 1"
    })
    void aTypeThatIsTextIsFoundByItsStandardTextInEachDialect(String field, String value, String ids) {
        for (Requests requests : Requests.values()) {
            assertThat(requests.found(field, Lookup.EXACT, value))
                    .as(requests.name())
                    .isEqualTo(ids);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "due, 01.03.2024, YYYY-MM-DD",
        "booked, yesterday, 2024-05-17T09:30:00Z",
        "opens, 9.30, a time of day such as 09:30:00",
        "closes, 24:00, a time of day such as 09:30:00",
        "length, 15, an ISO 8601 duration such as PT15M",
        "length, PT99999999999999999999H, an ISO 8601 duration such as PT15M",
        "billed, 2024-13, a year and a month such as 2024-05",
        "billed, -0001-01, a year and a month such as 2024-05",
        "grade, AB, one character such as A",
        "locale, en_US, a language tag such as en-US",
        "currency, EURO, an ISO 4217 currency code such as EUR",
        "link, http://a b, a URI such as https://example.com/a",
        "zone, Paris, a time zone such as Europe/Paris",
        "zone, UTC 02:00, write it as %2B"
    })
    void aBadValueIsRefusedWithTheFormInEachDialect(String field, String value, String advice) {
        for (Requests requests : Requests.values()) {
            assertThatThrownBy(() -> requests.found(field, Lookup.EXACT, value), requests.name())
                    .isInstanceOfSatisfying(InvalidFilterException.class, refused -> assertThat(refused.status())
                            .isEqualTo(400))
                    .hasMessageContaining(advice);
        }
    }

    @Test
    void theLookupsAreThoseThatSuitTheType() {
        assertThat(Requests.AWX.found("zone__startswith=Europe/")).isEqualTo("2");
        assertThat(Requests.AWX.found("grade__iexact=a")).isEqualTo("1 3");
        assertThat(Requests.AWX.found("built__lt=99999999999")).isEqualTo("1 2 3");
        assertThat(Requests.AWX.found("breaks__gt=PT15M")).isEqualTo("2 3");
        assertThat(Requests.CONCRETE.found("opens__range=09:00,10:00")).isEqualTo("2");
        for (String refused : List.of("length__contains=15", "locale__startswith=en", "order_by=locale")) {
            assertThatThrownBy(() -> Requests.AWX.found(refused), refused).isInstanceOf(InvalidFilterException.class);
        }
    }

    @Test
    void rowsShowTheTextThatRequestsTake() {
        ListQuery<Visit> query =
                Queries.parse(VisitFilters.schema(), Dialect.AWX, "id__in=1,2", RequestContext.defaults());

        String json =
                Responses.json(Envelope.of(InMemory.list(query, Visit.rows())).body("/visits"));

        assertThat(json)
                .contains("\"booked\":\"1970-01-01T00:00:00Z\",\"due\":\"1500-03-01\"")
                .contains("\"booked\":\"2024-05-17T09:30:00.000001Z\",\"due\":\"2024-03-01\",\"alarm\":\"07:00:00\"")
                .contains("\"opens\":\"09:30:00\",\"length\":\"PT15M\",\"built\":2023,\"billed\":\"2024-05\"")
                .contains("\"grade\":\"B\",\"locale\":\"en-US\",\"currency\":\"EUR\"")
                .contains("\"zone\":\"Europe/Paris\",\"breaks\":[\"PT5M\",\"PT20M\"]");
    }

    @Test
    void documentsDoNotCallADurationADate() {
        String options =
                Responses.json(Responses.options(Dialect.AWX, VisitFilters.schema(), RequestContext.defaults(), false));

        assertThat(options).contains("\"length\":{\"type\":\"string\"", "\"due\":{\"type\":\"date\"");
        assertThat(OpenApi.document(VisitFilters.schema(), Dialect.BLUECAT))
                .containsPattern("\"name\": ?\"length\",\\s*\"type\": ?\"duration\"")
                .contains("an ISO 8601 duration such as PT15M");
    }

    @Test
    void typedFiltersTakeTheJavaValues() {
        Filter<Visit> filter = VisitFilters.DUE
                .gte(java.sql.Date.valueOf("2024-03-01"))
                .and(VisitFilters.OPENS.lt(LocalTime.of(10, 0)))
                .and(VisitFilters.BUILT.gt(Year.of(2000)))
                .and(VisitFilters.GRADE.eq('B'))
                .and(VisitFilters.LOCALE.eq(Locale.US))
                .and(VisitFilters.CURRENCY.ne(Currency.getInstance("USD")));

        assertThat(Requests.idsOf(ListQuery.of(VisitFilters.schema(), filter))).isEqualTo("2");
    }

    static final class InMinutes implements ValueConverter<Duration, Long> {
        @Override
        public Long toFilterValue(Duration duration) {
            return duration.toMinutes();
        }

        @Override
        public Duration fromFilterValue(Long minutes) {
            return Duration.ofMinutes(minutes);
        }
    }

    @Filterable(converters = InMinutes.class)
    record Shift(
            long id,
            LocalTime starts,
            @FilterField LocalTime ends,
            @FilterField Duration pause,
            List<Year> years,
            Map<String, Locale> locales) {
        @FilterMethod
        static Filter<Shift> openAt(LocalTime time) {
            return ExtendedTypesTest_ShiftFilters.ENDS.gt(time);
        }
    }

    @Test
    void onlyAMemberThatOptsInIsExposedAndAConverterStillWins() {
        var schema = ExtendedTypesTest_ShiftFilters.schema();

        assertThat(schema.members()).extracting(Member::name).containsExactly("id", "ends", "pause", "open_at");
        assertThat(schema.fields())
                .extracting(Field::kind)
                .containsExactly(Kind.INTEGER, Kind.DATE, Kind.INTEGER, Kind.DATE);
        assertThat(Queries.parse(schema, Dialect.AWX, "open_at=09:30", RequestContext.defaults())
                        .filter())
                .isEqualTo(ExtendedTypesTest_ShiftFilters.ENDS.gt(LocalTime.of(9, 30)));
    }
}
