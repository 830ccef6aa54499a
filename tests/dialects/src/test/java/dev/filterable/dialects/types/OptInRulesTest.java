package dev.filterable.dialects.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Lookup;
import dev.filterable.RequestContext;
import dev.filterable.rest.OpenApi;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Whole days, an enum's declared order, and strict choices. */
class OptInRulesTest {
    @ParameterizedTest
    @CsvSource({"created, 2024-01-10", "arrived, 2024-03-31"})
    void aBareDateIsTheWholeDayInEachDialect(String field, String day) {
        for (Requests requests : Requests.values()) {
            assertThat(List.of(
                            requests.found(field, Lookup.EXACT, day),
                            requests.found(field, Lookup.LT, day),
                            requests.found(field, Lookup.GT, day)))
                    .as(requests.name())
                    .containsExactly("1 2", "", "3");
            // ManageIQ has neither operator for a timestamp.
            if (requests != Requests.MANAGEIQ) {
                assertThat(List.of(requests.found(field, Lookup.LTE, day), requests.found(field, Lookup.GTE, day)))
                        .as(requests.name())
                        .containsExactly("1 2", "1 2 3");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "AWX | not__arrived=2024-03-31 | 3 4",
                "AWX | arrived__in=2024-04-01,2024-03-30T23:00:00Z,null | 1 3 4",
                "AWX | arrived__lte=2024-03-30T23:00:00Z | 1",
                "NAUTOBOT | arrived__n=2024-03-31 | 3 4",
                "NAUTOBOT | arrived=2024-03-31&arrived=2024-04-01 | 1 2 3",
                "MANAGEIQ | filter[]=arrived=[2024-03-30,2024-03-31] | 1 2",
                "MANAGEIQ | filter[]=arrived='2024-03-31' | 1 2",
                "CONCRETE | arrived__in!=2024-03-30,2024-03-31 | 3 4",
                "CONCRETE | arrived__range=2024-03-31,2024-03-31 | 1 2",
                "RSQL | filter=arrived=out=(2024-03-30,2024-03-31) | 3",
                "RSQL | filter=arrived=between=(2024-03-31,2024-03-31) | 1 2",
                "CONCRETE | priority__range=LOW,MEDIUM | 1 2",
                "AWX | not__priority__gt=MEDIUM | 1 2 4",
                "AWX | priority=HIHG | ''",
                "AWX | order_by=risk | 3 1 2 4"
            })
    void listsRangesAndNegationsFollow(Requests requests, String rawQuery, String ids) {
        assertThat(requests.found(rawQuery)).isEqualTo(ids);
    }

    @Test
    void eachDayInAListCountsAsAPredicate() {
        assertThat(Requests.AWX.found("created__in=" + daysFromNewYear(999))).isEqualTo("1 2 3");
        assertThatThrownBy(() -> Requests.AWX.found("created__in=" + daysFromNewYear(1000)))
                .hasMessageContaining("predicates in one request");
    }

    private static String daysFromNewYear(int count) {
        return IntStream.range(0, count)
                .mapToObj(day -> LocalDate.of(2024, 1, 1).plusDays(day).toString())
                .collect(Collectors.joining(","));
    }

    @ParameterizedTest
    @EnumSource
    void anEnumInDeclaredOrderIsComparedAndSortedSo(Requests requests) {
        assertThat(requests.found("priority", Lookup.GTE, "MEDIUM")).isEqualTo("2 3");
        assertThat(requests.found("priority", Lookup.LT, "HIGH")).isEqualTo("1 2");
        assertThat(requests.found("priority", Lookup.GT, "HIGH")).isEmpty();
        assertThat(requests.sortedBy("priority")).isEqualTo("1 2 3 4");
        assertThatThrownBy(() -> requests.found("priority", Lookup.GT, "HIHG"))
                .isInstanceOf(InvalidFilterException.class)
                .hasMessageContaining("LOW, MEDIUM, HIGH");
    }

    @Test
    void typedFiltersCompareInDeclaredOrder() {
        ListQuery<Visit> query = ListQuery.of(VisitFilters.schema(), VisitFilters.PRIORITY.gte(Visit.Priority.MEDIUM))
                .withOrder(List.of(VisitFilters.PRIORITY.descending()));

        assertThat(Requests.idsOf(query)).isEqualTo("3 2");
    }

    @ParameterizedTest
    @EnumSource
    void anUnknownValueOfAStrictEnumIsRefusedWithTheChoices(Requests requests) {
        assertThat(requests.found("risk", Lookup.EXACT, "HIGH")).isEqualTo("3");
        assertThatThrownBy(() -> requests.found("risk", Lookup.EXACT, "high"))
                .isInstanceOf(InvalidFilterException.class)
                .hasMessageContaining("LOW, MEDIUM, HIGH");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "AWX | not__risk__in=LOW,HIHG",
                "MANAGEIQ | filter[]=risk=[LOW,HIHG]",
                "CONCRETE | risk__in=LOW,HIHG",
                "CONCRETE | atleast=HIHG"
            })
    void soIsOneInAList(Requests requests, String rawQuery) {
        assertThatThrownBy(() -> requests.found(rawQuery)).hasMessageContaining("LOW, MEDIUM, HIGH");
    }

    @ParameterizedTest
    @EnumSource
    void documentsStateTheRules(Requests requests) {
        assertThat(OpenApi.document(VisitFilters.schema(), requests.dialect, RequestContext.defaults()))
                .contains(
                        "for that whole day in UTC.",
                        "for that whole day in Europe/Paris.",
                        "sorted in the order in which they are listed",
                        "An unknown value is refused");
    }
}
