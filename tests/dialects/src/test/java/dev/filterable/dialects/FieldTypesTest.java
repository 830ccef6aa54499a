package dev.filterable.dialects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.Problem;
import dev.filterable.ValueConverter;
import dev.filterable.annotation.FilterMethod;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Java types that the inventory lacks, at their edges. */
class FieldTypesTest {
    record Cents(long amount) {}

    static final class CentsAsDecimal implements ValueConverter<Cents, BigDecimal> {
        @Override
        public BigDecimal toFilterValue(Cents cents) {
            return BigDecimal.valueOf(cents.amount(), 2);
        }

        @Override
        public Cents fromFilterValue(BigDecimal value) {
            return new Cents(value.movePointRight(2).longValue());
        }
    }

    @Filterable(converters = CentsAsDecimal.class)
    record Reading(
            long id,
            byte small,
            float ratio,
            Double exact,
            BigInteger huge,
            OffsetDateTime offset,
            LocalDateTime local,
            Optional<String> note,
            List<String> labels,
            Cents cost) {
        @FilterMethod
        static Filter<Reading> positive(boolean wanted) {
            Filter<Reading> positive = FieldTypesTest_ReadingFilters.SMALL.gt((byte) 0);
            return wanted ? positive : positive.not();
        }
    }

    private static final List<Reading> ROWS = List.of(
            new Reading(
                    1,
                    (byte) 127,
                    0.1f,
                    -0.0,
                    BigInteger.TEN.pow(30),
                    OffsetDateTime.parse("2020-01-01T02:00+02:00"),
                    LocalDateTime.parse("2020-01-01T00:00:00.5"),
                    Optional.of("\uD83D\uDE80"),
                    List.of("red", "blue"),
                    new Cents(999)),
            new Reading(
                    2,
                    (byte) -128,
                    0.2f,
                    null,
                    BigInteger.ONE,
                    OffsetDateTime.parse("2020-01-01T00:00-05:00"),
                    LocalDateTime.parse("2020-01-02T00:00"),
                    Optional.of("\uFFFD"),
                    List.of(),
                    new Cents(1000)),
            new Reading(
                    Long.MAX_VALUE,
                    (byte) 0,
                    0.3f,
                    1e300,
                    BigInteger.ZERO,
                    null,
                    null,
                    Optional.empty(),
                    List.of("blue"),
                    null));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            AWX      | small=383                                         | ``
            AWX      | small__lt=128                                     | 0 1 2
            AWX      | small__gte=128                                    | ``
            AWX      | small__gt=-129                                    | 0 1 2
            AWX      | id__lt=9223372036854775808                        | 0 1 2
            AWX      | id=9223372036854775807                            | 2
            AWX      | ratio=0.1                                         | 0
            AWX      | ratio__gt=0.1                                     | 1 2
            AWX      | ratio=0.10000000001                               | ``
            AWX      | ratio__lt=0.10000000001                           | 0
            AWX      | ratio__lte=1e99                                   | 0 1 2
            AWX      | exact=0                                           | 0
            AWX      | not__exact__gt=0                                  | 0 1
            AWX      | huge=1000000000000000000000000000000              | 0
            AWX      | huge__endswith=000                                | 0 2
            AWX      | offset=2020-01-01                                 | 0
            AWX      | note=null                                         | 2
            AWX      | order_by=note                                     | 1 0 2
            AWX      | labels=blue                                       | 0 2
            AWX      | labels__icontains=RE                              | 0
            AWX      | not__positive=true                                | 1 2
            AWX      | cost__lt=10                                       | 0
            NAUTOBOT | labels=red&labels=blue                            | 0
            NAUTOBOT | labels=null                                       | 1
            MANAGEIQ | filter[]=local=2020-01-01                         | 0
            MANAGEIQ | filter[]=local<2020-01-01T00:00:00.5000000000001  | 0
            MANAGEIQ | filter[]=positive=on                              | 0
            CONCRETE | local__lte=2020-01-01T00:00:00Z                   | 0
            CONCRETE | local__lte=2020-01-01T00:00:00.0Z                 | ``
            BLUECAT  | filter=positive:false and labels.value:'blue'     | 2
            """)
    void valuesCompareAsTheyRead(Dialect dialect, String query, String indexes) {
        List<Reading> rows = InMemory.list(FieldTypesTest_ReadingFilters.parse(dialect, query), ROWS)
                .rows();
        assertThat(rows.stream().map(row -> String.valueOf(ROWS.indexOf(row))).collect(Collectors.joining(" ")))
                .isEqualTo(indexes);
    }

    @Test
    void aValueThatTheConverterWouldRoundIsRefused() {
        assertThat(FieldTypesTest_ReadingFilters.validate(Dialect.AWX, "cost=9.995"))
                .extracting(Problem::code)
                .containsExactly(Problem.Code.INVALID_VALUE);
    }
}
