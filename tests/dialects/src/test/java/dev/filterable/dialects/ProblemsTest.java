package dev.filterable.dialects;

import static dev.filterable.Dialect.AWX;
import static dev.filterable.Dialect.BLUECAT;
import static dev.filterable.Dialect.MANAGEIQ;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.filterable.Dialect;
import dev.filterable.Problem;
import dev.filterable.Problem.Code;
import dev.filterable.inventory.model.DeviceFilters;
import dev.filterable.inventory.model.UserFilters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemsTest {
    @Test
    void allProblemsAreReportedAtOnce() {
        assertThat(DeviceFilters.validate(AWX, "nmae=x&cpu_count=four&price__icontains=1&order_by=tags&page_size=x"))
                .extracting(Problem::parameter, Problem::code)
                .containsExactly(
                        tuple("nmae", Code.UNKNOWN_FIELD),
                        tuple("cpu_count", Code.INVALID_VALUE),
                        tuple("price__icontains", Code.UNSUPPORTED_LOOKUP),
                        tuple("order_by", Code.INVALID_ORDER_FIELD),
                        tuple("page_size", Code.INVALID_PAGING));
    }

    @Test
    void eachFaultInAnExpressionHasItsPosition() {
        assertThat(DeviceFilters.validate(BLUECAT, Http.query("filter=nmae:'a' or name:gt('a') and id:in(1, 'x') or")))
                .extracting(Problem::code, problem -> problem.position().getAsInt())
                .containsExactly(
                        tuple(Code.UNKNOWN_FIELD, 0),
                        tuple(Code.UNSUPPORTED_LOOKUP, 17),
                        tuple(Code.WRONG_VALUE_TYPE, 38),
                        tuple(Code.INVALID_SYNTAX, 45));
        assertThat(DeviceFilters.validate(
                        MANAGEIQ, Http.query("filter[]=or nmae=a&filter[]=retired < 1&filter[]=id >= x")))
                .extracting(problem -> problem.position().getAsInt())
                .containsExactly(3, 8, 6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            AWX      | cpu_cuont=1                   | cpu_count
            AWX      | name__icontain=a              | icontains
            AWX      | site__isnul=true              | isnull
            NAUTOBOT | cf_ownr=a                     | cf_owner
            NAUTOBOT | status=Active                 | active
            MANAGEIQ | filter[]=site.nam=a           | name
            CONCRETE | price__rnage=1,2              | range
            BLUECAT  | filter=memory_mb:1            | memoryMb
            BLUECAT  | filter=name:startswith('a')   | startsWith
            BLUECAT  | orderby=name                  | orderBy
            """)
    void aNearMissGetsASuggestion(Dialect dialect, String query, String meant) {
        assertThat(DeviceFilters.validate(dialect, Http.query(query)).get(0).message())
                .contains("Did you mean '" + meant + "'?");
    }

    @Test
    void nonsenseGetsNoSuggestion() {
        assertThat(DeviceFilters.validate(AWX, "xyzzy=1").get(0).message()).doesNotContain("Did you mean");
    }

    @ParameterizedTest
    @CsvSource({
        "AWX, pasword=x",
        "NAUTOBOT, pasword=x",
        "MANAGEIQ, filter[]=pasword=x",
        "CONCRETE, pasword=x",
        "BLUECAT, filter=pasword:1"
    })
    void aSecretFieldIsNeverSuggestedOrListed(Dialect dialect, String query) {
        assertThat(UserFilters.validate(dialect, query).get(0).message())
                .contains("username")
                .doesNotContain("password");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            AWX      | creation_date__gt=2020-01-01T10:00:00+02:00
            NAUTOBOT | creation_date__gt=2020-01-01T10:00:00+02:00
            MANAGEIQ | filter[]=creation_date>2020-01-01T10:00:00+02:00
            CONCRETE | creation_date__gt=2020-01-01T10:00:00+02:00
            BLUECAT  | filter=creationDate:gt('2020-01-01T10:00:00+02:00')
            """)
    void anOffsetThatArrivedAsASpaceIsExplained(Dialect dialect, String query) {
        assertThat(DeviceFilters.validate(dialect, query).get(0).message()).contains("%2B");
    }

    @ParameterizedTest
    @CsvSource({
        "a+b, a b",
        "a%2Bb, a+b",
        "100%, 100%",
        "100%+up, 100% up",
        "%zz%4, %zz%4",
        "%c3%89, É",
        "É%21, É!",
        "a=b, a=b"
    })
    void queriesAreDecodedAsBrowsersDo(String raw, String decoded) {
        assertThat(DeviceFilters.parse(AWX, "&name=" + raw + "&").filter()).isEqualTo(DeviceFilters.NAME.eq(decoded));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"name=%FF", "name=%C3", "name=%ED%A0%80", "name=%C0%AF", "name=a%00", "%FF=a", "name=\uD800"})
    void whatIsNotTextIsRefusedInEveryDialect(String raw) {
        for (Dialect dialect : Dialect.values()) {
            assertThat(DeviceFilters.validate(dialect, raw))
                    .extracting(Problem::code)
                    .containsExactly(Code.INVALID_ENCODING);
        }
    }
}
