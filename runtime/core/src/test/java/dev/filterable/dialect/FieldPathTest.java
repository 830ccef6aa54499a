package dev.filterable.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Lookup;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each test of a path means. */
class FieldPathTest {
    private static String ids(Function<DialectRequest, Criterion> builder) {
        return Racks.ids(Racks.where(builder)).stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            name           | EXACT         | Core.1                    | 1   | 2
            name           | IEXACT        | CORE.1                    | 1   | 2
            name           | CONTAINS      | ore                       | 1 2 | ''
            name           | CONTAINS      | %                         | ''  | 1 2
            name           | ICONTAINS     | E-2                       | 2   | 1
            name           | STARTSWITH    | core                      | 2   | 1
            name           | ISTARTSWITH   | core                      | 1 2 | ''
            name           | ENDSWITH      | .1                        | 1   | 2
            name           | IENDSWITH     | E-21                      | 2   | 1
            name           | REGEX         | ^c.*1$                    | 2   | 1
            name           | IREGEX        | ^c.*1$                    | 1 2 | ''
            name           | ISNULL        | true                      | 3   | 1 2
            name           | ISNULL        | FALSE                     | 1 2 | 3
            state          | IN            | ACTIVE                    | 1   | 2
            state          | ICONTAINS     | tire                      | 2   | 1
            unit_count     | GT            | 12                        | 1   | 2
            unit_count     | GTE           | 12                        | 1 2 | ''
            unit_count     | LT            | 99999999999               | 1 2 | ''
            unit_count     | LTE           | 12                        | 2   | 1
            unit_count     | CONTAINS      | 4                         | 1   | 2
            network        | ISTARTSWITH   | 2001:DB8                  | 2   | 1
            built          | EXACT         | 2024-05-17                | 1   | 2
            built          | EXACT         | 2024-05-17T11:30:00+02:00 | 2   | 1
            built          | GT            | 2024-05-17T09:00          | 2   | 1
            network        | EXACT         | 10.0.0.0/24               | 1   | 2
            network        | FAMILY        | 6                         | 2   | 1
            network        | NET_CONTAINED | 10.0.0.0/8                | 1   | 2
            network        | NET_CONTAINS  | 10.0.0.7                  | 1   | 2
            address_city   | EXACT         | Oslo                      | 1   | 2
            address.city   | EXACT         | Oslo                      | 1   | 2
            extra.power_kw | GT            | 5                         | 2   | 1
            extra.tier     | EXACT         | gold                      | 1   | ''
            extra.tier     | ISNULL        | true                      | 2 3 | 1
            tall           | EXACT         | true                      | 1   | 2 3
            room           | EXACT         | 2                         | 2   | 1
            room           | ISNULL        | true                      | 3   | 1 2
            room.name      | EXACT         | north                     | 1   | 2
            room.name      | ISNULL        | true                      | 3   | 1 2
            ports          | ISNULL        | true                      | 3   | 1 2
            ports.speed    | EXACT         | 10                        | 1 2 | 1
            ports.vlans    | ISNULL        | true                      | 1 3 | 1 2
            labels         | EXACT         | y                         | 1 2 | 1
            """)
    void aTestAndItsInverse(String path, Lookup lookup, String value, String passing, String failing) {
        assertThat(ids(request -> request.field(path).test(lookup, value))).isEqualTo(passing);
        assertThat(ids(request -> request.field(path).inverted().test(lookup, value)))
                .isEqualTo(failing);
    }

    @Test
    void notKeepsTheRowsWithNull() {
        assertThat(ids(request ->
                        request.field("name").test(Lookup.EXACT, "Core.1").not()))
                .isEqualTo("2 3");
        assertThat(ids(request ->
                        request.field("labels").test(Lookup.EXACT, "y").not()))
                .isEqualTo("3");
    }

    @Test
    void listsAndRanges() {
        assertThat(ids(request -> request.field("unit_count").in(List.of("12", "7"))))
                .isEqualTo("2");
        assertThat(ids(request -> request.field("unit_count").in(List.of()))).isEmpty();
        assertThat(ids(request -> request.field("unit_count").between("12", "41")))
                .isEqualTo("2");
        // The speeds 1 and 10 lie on either side, but no one port lies inside.
        assertThat(ids(request -> request.field("ports.speed").between("2", "9")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "core*, 2, 1 2",
        "*.1, 1, 1",
        "c*e*1, 2, 1 2",
        "c*.*1, '', 1",
        "*, 1 2, 1 2",
        "core.1, '', 1",
        "c*(*, '', ''"
    })
    void aWildcardPatternHasNoOtherSpecialCharacter(String pattern, String withCase, String ignoringCase) {
        List<String> parts = List.of(pattern.split("\\*", -1));
        assertThat(ids(request -> request.field("name").matches(parts, false))).isEqualTo(withCase);
        assertThat(ids(request -> request.field("name").matches(parts, true))).isEqualTo(ignoringCase);
    }

    @ParameterizedTest
    @CsvSource({
        "nmae, EXACT, x, UNKNOWN_FIELD, Did you mean 'name'?",
        "password, EXACT, x, UNKNOWN_FIELD, has no field",
        "'', EXACT, x, UNKNOWN_FIELD, has no field",
        "room., EXACT, x, UNKNOWN_FIELD, Room has no field",
        "unit.count, EXACT, 1, UNKNOWN_FIELD, has no field",
        "name.first, EXACT, x, INVALID_PATH, is not a relation",
        "extra.power, EXACT, 1, UNKNOWN_FIELD, Unknown custom field",
        "extra, EXACT, x, UNSUPPORTED_LOOKUP, Expected one of: isnull",
        "extra.tier, EXACT, lead, INVALID_CHOICE, gold",
        "state, EXACT, active, INVALID_CHOICE, Did you mean 'ACTIVE'?",
        "unit_count, EXACT, many, INVALID_VALUE, an integer",
        "extra.power_kw, CONTAINS, 4, UNSUPPORTED_LOOKUP, does not take 'contains'",
        "address_city, REGEX, x, UNSUPPORTED_LOOKUP, does not take 'regex'",
        "name, REGEX, (, INVALID_PATTERN, ''",
        "built, GT, 2024-02-30, INVALID_DATE, a real time",
        "network, GT, 10.0.0.0/8, UNSUPPORTED_LOOKUP, family",
        "tall, ISNULL, true, UNSUPPORTED_LOOKUP, exact"
    })
    void aFaultIsAProblemThatNamesTheFix(String path, Lookup lookup, String value, Problem.Code code, String words) {
        assertThat(Racks.problems(
                        "q=1",
                        RequestContext.defaults(),
                        request -> request.read(
                                "q", text -> request.where(request.field(path).test(lookup, value)))))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.code()).isEqualTo(code);
                    assertThat(problem.parameter()).isEqualTo("q");
                    assertThat(problem.message()).contains(words);
                });
    }
}
