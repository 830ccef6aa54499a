package dev.filterable.dialects;

import static dev.filterable.Dialect.AWX;
import static dev.filterable.Dialect.BLUECAT;
import static dev.filterable.Dialect.CONCRETE;
import static dev.filterable.Dialect.MANAGEIQ;
import static dev.filterable.Dialect.NAUTOBOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.Limits;
import dev.filterable.Limits.Limit;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.Settings;
import dev.filterable.inventory.model.DeviceFilters;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    private static String numbered(int count, String pattern, String separator) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.replace("#", String.valueOf(i)))
                .collect(Collectors.joining(separator));
    }

    private static Arguments edge(Limit limit, Dialect dialect, IntFunction<String> queryOfSize) {
        return arguments(limit, dialect, queryOfSize);
    }

    static Stream<Arguments> edges() {
        return Stream.of(
                edge(Limit.QUERY_LENGTH, AWX, n -> "name=" + "a".repeat(n - 5)),
                edge(Limit.PREDICATES, AWX, n -> numbered(n, "or__id=#", "&") + "&order_by=name"),
                edge(Limit.PREDICATES, AWX, n -> "search=" + numbered(n, "#", ",")),
                edge(Limit.PREDICATES, AWX, n -> "tags__search=" + numbered(n, "#", ",")),
                edge(Limit.PREDICATES, NAUTOBOT, n -> numbered(n, "id=#", "&") + "&limit=5"),
                edge(Limit.PREDICATES, MANAGEIQ, n -> numbered(n, "filter[]=tags.id!=#", "&")),
                edge(Limit.PREDICATES, CONCRETE, n -> numbered(n, "custom_fields__k#=1", "&")),
                edge(Limit.PREDICATES, BLUECAT, n -> "filter=" + numbered(n, "id:ne(#)", "+and+")),
                edge(Limit.LIST_VALUES, AWX, n -> "id__in=" + numbered(n, "#", ",")),
                edge(Limit.LIST_VALUES, MANAGEIQ, n -> "filter[]=id=[" + numbered(n, "#", ",") + "]"),
                edge(Limit.LIST_VALUES, CONCRETE, n -> "id__in=" + numbered(n, "#", ",")),
                edge(Limit.LIST_VALUES, BLUECAT, n -> "filter=id:in(" + numbered(n, "#", ",") + ")"),
                edge(Limit.NESTING, BLUECAT, n -> "filter=" + "(".repeat(n) + "id:1" + ")".repeat(n)),
                edge(Limit.PATH_RELATIONS, BLUECAT, n -> "filter=site.region." + "parent.".repeat(n - 2) + "id:1"),
                edge(Limit.REGEX_LENGTH, AWX, n -> "name__iregex=" + "a".repeat(n)),
                edge(Limit.NUMBER_DIGITS, AWX, n -> "id__lt=" + "9".repeat(n)),
                edge(Limit.NUMBER_DIGITS, AWX, n -> "price__lt=1e" + n),
                edge(Limit.NUMBER_DIGITS, BLUECAT, n -> "filter=price:0." + "9".repeat(n - 1)));
    }

    @ParameterizedTest
    @MethodSource("edges")
    void aRequestAtALimitWorksAndOnePastItIsRefusedByName(
            Limit limit, Dialect dialect, IntFunction<String> queryOfSize) {
        int most = Limits.defaults().get(limit);
        assertThat(Fixture.list(DeviceFilters.parse(dialect, queryOfSize.apply(most)))
                        .total())
                .isBetween(0L, 120L);

        String tooLarge = queryOfSize.apply(most + 1);
        assertThat(DeviceFilters.validate(dialect, tooLarge))
                .extracting(Problem::code)
                .containsExactly(Problem.Code.LIMIT_EXCEEDED);
        assertThat(Http.error(dialect, "devices", tooLarge).toString()).contains(limit.name());

        Settings raised = Settings.defaults().withLimits(Limits.defaults().with(limit, most + 1));
        assertThat(DeviceFilters.validate(
                        dialect, tooLarge, RequestContext.defaults().withSettings(raised)))
                .isEmpty();
        assertThat(DeviceFilters.validate(dialect, tooLarge)).hasSize(1);
    }

    @Test
    void repeatedEqualitiesBecomeOneList() {
        Filter<?> list = DeviceFilters.ID.in(LongStream.range(0, 1000).boxed().toList());
        assertThat(DeviceFilters.parse(AWX, numbered(1000, "or__id=#", "&")).filter())
                .isEqualTo(list);
        assertThat(DeviceFilters.parse(NAUTOBOT, numbered(1000, "id=#", "&")).filter())
                .isEqualTo(list);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "name__regex=((a{100}){100}){100} LIMIT_EXCEEDED",
                "name__regex=a{1001} INVALID_PATTERN",
                "name__regex=(a)\\1 INVALID_PATTERN",
                "price=1e999999999 LIMIT_EXCEEDED",
                "price=1e-99999999999999999999 LIMIT_EXCEEDED",
                "installed_on=99999-01-01 INVALID_DATE"
            })
    void hostileValuesAreRefused(String query, Problem.Code code) {
        assertThat(DeviceFilters.validate(AWX, query)).extracting(Problem::code).containsExactly(code);
    }

    @Test
    void patternsThatMakeOtherEnginesBacktrackAreAnswered() {
        var backtracking = ((Filter.Test<?>) DeviceFilters.NAME.regex("(a+)+$"))
                .condition()
                .matcher();
        assertThat(backtracking.test("a".repeat(5000) + "!")).isFalse();
        assertThat(Fixture.ids(DeviceFilters.parse(MANAGEIQ, "filter[]=name=" + "*a".repeat(500) + "*")))
                .isEmpty();
        assertThat(Fixture.ids(DeviceFilters.parse(AWX, "name__iregex=^(a?){0,900}$")))
                .hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    void anErrorBodyStaysSmall(Dialect dialect) {
        String name = "%01".repeat(30) + "#";
        String many =
                switch (dialect) {
                    case MANAGEIQ -> numbered(999, "filter[]=" + name + "=1", "&");
                    case BLUECAT -> "filter=" + numbered(999, "x#:1", "+or+");
                    default -> numbered(999, name + "=1", "&");
                };
        String huge = (dialect == MANAGEIQ ? "filter[]=" : "") + "x".repeat(100_000) + "=1";
        assertThat(Http.error(dialect, "devices", many).toString()).hasSizeLessThan(8192);
        assertThat(Http.error(dialect, "devices", huge).toString()).hasSizeLessThan(1024);
    }
}
