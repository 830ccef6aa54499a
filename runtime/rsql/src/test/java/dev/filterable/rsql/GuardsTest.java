package dev.filterable.rsql;

import static dev.filterable.rsql.Hosts.filter;
import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Access;
import dev.filterable.Limits;
import dev.filterable.Limits.Limit;
import dev.filterable.Lookup;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.Settings;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The limits and a caller's access apply to RSQL as they do to the built-in dialects. */
class GuardsTest {
    private static String nested(int depth) {
        return "filter=" + "(".repeat(depth) + "id==1" + ")".repeat(depth);
    }

    private static String numbered(int count, String prefix) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> prefix + i).collect(Collectors.joining(","));
    }

    private static void assertExceeds(Limit limit, String query) {
        assertThat(Hosts.problems(query)).singleElement().satisfies(problem -> {
            assertThat(problem.code()).isEqualTo(Problem.Code.LIMIT_EXCEEDED);
            assertThat(problem.message()).contains(limit.name());
        });
    }

    private static RequestContext with(Access access) {
        return RequestContext.defaults().withAccess(access);
    }

    @Test
    void parenthesesAreLimited() {
        assertThat(Hosts.ids(nested(32))).containsExactly(1L);
        assertExceeds(Limit.NESTING, nested(33));
        assertExceeds(Limit.NESTING, nested(50_000));
        assertExceeds(Limit.NESTING, "filter=" + "(".repeat(100_000));
    }

    @Test
    void groupsSideBySideDoNotCountAsNesting() {
        assertThat(Hosts.ids("filter=" + "(id==1),".repeat(100) + "(id==2)")).containsExactly(1L, 2L);
    }

    @Test
    void theDeepestNestingThatCanBeAllowedFitsTheStack() {
        Settings settings = Settings.defaults().withLimits(Limits.defaults().with(Limit.NESTING, 200));
        String alternating = "(id==2,(id<9;".repeat(100) + "ports.speed==1" + ")".repeat(200);

        assertThat(Hosts.ids(filter(alternating), RequestContext.defaults().withSettings(settings)))
                .containsExactly(1L, 2L);
    }

    @Test
    void listsAreLimitedAndLoseNoValue() {
        assertThat(Hosts.ids("filter=cpuCount=in=(" + "99,".repeat(9_999) + "16)"))
                .containsExactly(2L);
        assertExceeds(Limit.LIST_VALUES, "filter=id=in=(" + numbered(10_001, "") + ")");
        assertExceeds(
                Limit.LIST_VALUES, "filter=id=in=(" + numbered(6_000, "") + ");id=out=(" + numbered(6_000, "") + ")");
    }

    @Test
    void comparisonsAreLimited() {
        assertThat(Hosts.ids("filter=" + numbered(1_000, "id=="))).hasSize(6);
        assertExceeds(Limit.PREDICATES, "filter=" + numbered(1_001, "id=="));
    }

    @Test
    void alternativesThatMultiplyAcrossRelationsAreLimited() {
        assertExceeds(Limit.PREDICATES, "filter=" + "(ports.speed==1,tags==red);".repeat(40) + "id==1");
    }

    @Test
    void pathsNumbersAndTheWholeQueryAreLimited() {
        assertExceeds(Limit.PATH_RELATIONS, "filter=site" + ".parent".repeat(6) + ".name==x");
        assertExceeds(Limit.PATH_RELATIONS, "sort=site" + ".parent".repeat(6) + ".name");
        assertExceeds(Limit.NUMBER_DIGITS, "filter=price==1e999999999");
        assertExceeds(Limit.QUERY_LENGTH, "filter=name==" + "x".repeat(200_000));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "filter=price>1",
                "filter=price=isnull=true",
                "filter=id==1,'price'==3",
                "filter=site.name==Lyon",
                "filter=site.parent.name==L*",
                "filter=ports.speed==1",
                "filter=ports=isnull=true",
                "sort=price",
                "sort=site.name,desc,ignorecase"
            })
    void aHiddenMemberCannotBeNamed(String query) {
        Access access = Access.all().without(HostFilters.PRICE, HostFilters.PORTS, Host_SiteFilters.NAME);

        assertThat(Hosts.problems(query)).isEmpty();
        assertThat(Hosts.problems(query, with(access)))
                .singleElement()
                .extracting(Problem::code)
                .isIn(Problem.Code.UNKNOWN_FIELD, Problem.Code.INVALID_ORDER_FIELD);
    }

    @Test
    void hiddenAndSecretMembersAreNeitherSuggestedNorShown() {
        RequestContext context = with(Access.all().without(HostFilters.PRICE));

        assertThat(Hosts.problems("filter=pricy==1").toString()).contains("price");
        assertThat(Hosts.problems("filter=pricy==1;passwort==x", context).toString())
                .doesNotContain("price", "password");
        assertThat(Hosts.body("", context)).contains("cpuCount").doesNotContain("price", "hunter2", "1234");
    }

    @Test
    void aSecretLooksJustLikeAnUnknownName() {
        assertThat(Hosts.problems("filter=password=foo=x").toString().replace("password", "qqqqqqqq"))
                .isEqualTo(Hosts.problems("filter=qqqqqqqq=foo=x").toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"==w*", "==*b", "!=*e*", "==w*b", "==^web", "=like=e", "=in=(a)", "=bt=(a,b)", "=nn=", ">a"})
    void narrowedLookupsCannotBeReachedByAnotherSpelling(String test) {
        RequestContext context = with(Access.all().narrow(HostFilters.NAME, Lookup.EXACT, Lookup.GTE));

        assertThat(Hosts.ids(filter("name==web;name>=a"), context)).containsExactly(1L);
        assertThat(Hosts.problems(filter("name" + test), context))
                .extracting(Problem::code)
                .containsExactly(Problem.Code.UNSUPPORTED_LOOKUP);
    }

    @Test
    void aPatternNeedsOnlyItsOwnLookup() {
        RequestContext context = with(Access.all().narrow(HostFilters.NAME, Lookup.STARTSWITH));

        assertThat(Hosts.ids("filter=name==w*", context)).containsExactly(1L);
        assertThat(Hosts.problems("filter=name==web", context)).hasSize(1);
    }
}
