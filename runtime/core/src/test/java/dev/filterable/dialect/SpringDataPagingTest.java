package dev.filterable.dialect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Access;
import dev.filterable.Counting;
import dev.filterable.Dialect;
import dev.filterable.InMemory;
import dev.filterable.Limits;
import dev.filterable.ListQuery;
import dev.filterable.Lookup;
import dev.filterable.Naming;
import dev.filterable.Paging;
import dev.filterable.PagingStyle;
import dev.filterable.Problem;
import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.ResultPage;
import dev.filterable.Settings;
import dev.filterable.UnwritableQueryException;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.OpenApi;
import dev.filterable.rest.PageHeaders;
import dev.filterable.rest.Queries;
import dev.filterable.rest.Responses;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SpringDataPagingTest {
    private static final String URL = "http://racks.test/racks";
    private static final Settings SETTINGS = Settings.defaults().withPaging(PagingStyle.SPRING_DATA);
    private static final RequestContext SPRING_DATA = RequestContext.defaults().withSettings(SETTINGS);
    private static final QueryDialect PLUG_IN = new Skipping();

    /** A plug-in that pages by offset, links to its next page, and ignores what it does not know. */
    private record Skipping() implements QueryDialect {
        @Override
        public String id() {
            return "skipping";
        }

        @Override
        public void parse(DialectRequest request) {
            request.read("named", name -> request.where(request.field("name").test(Lookup.EXACT, name)));
            request.read("by", path -> request.orderBy(path, /* descending= */ false));
            request.readOffset("skip");
            request.readPageSize("top", 7, 9);
            request.readRest((name, value) -> {});
        }

        @Override
        public Map<String, Object> envelope(DialectPage page) {
            return Map.of("next", page.linkWith("skip", page.offset() + page.limit()));
        }
    }

    static Stream<QueryDialect> dialects() {
        return Stream.concat(Stream.of(Dialect.values()), Stream.of(PLUG_IN));
    }

    private static ListQuery<Racks.Rack> parse(QueryDialect dialect, String query) {
        return Queries.parse(Racks.SCHEMA, dialect, query, SPRING_DATA);
    }

    private static List<Problem.Code> codes(QueryDialect dialect, String query, RequestContext context) {
        return Queries.validate(Racks.SCHEMA, dialect, query, context).stream()
                .map(Problem::code)
                .toList();
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void pagesCountFromZeroAndAreEmptyPastTheEnd(QueryDialect dialect) {
        assertThat(Racks.ids(parse(dialect, "page=0&size=2"))).containsExactly(1L, 2L);
        assertThat(Racks.ids(parse(dialect, "page=1&size=2"))).containsExactly(3L);
        assertThat(Racks.ids(parse(dialect, "page=2&size=2"))).isEmpty();
        assertThat(Racks.ids(parse(dialect, "page=" + "9".repeat(40)))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void theSizesAreSpringDatasUnlessTheSettingsHaveOthers(QueryDialect dialect) {
        assertThat(parse(dialect, "page=&size=&sort=").paging()).isEqualTo(Paging.of(0, 20));
        assertThat(parse(dialect, "page=1&size=5000").paging()).isEqualTo(Paging.of(2000, 2000));
        RequestContext own =
                SPRING_DATA.withSettings(SETTINGS.withDefaultPageSize(3).withMaxPageSize(4));
        assertThat(Queries.parse(Racks.SCHEMA, dialect, "", own).paging()).isEqualTo(Paging.of(0, 3));
        assertThat(Queries.parse(Racks.SCHEMA, dialect, "size=9", own).paging()).isEqualTo(Paging.of(0, 4));
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void sortTakesPathsDirectionsAndRepeats(QueryDialect dialect) {
        assertThat(parse(dialect, "sort=room.name,state,DESC&sort=name,asc,ignorecase&sort=id")
                        .order())
                .hasToString("[room.name descending, state descending, lower case of name, id]");
        assertThat(Racks.ids(parse(dialect, "sort=name"))).containsExactly(1L, 2L, 3L);
        assertThat(Racks.ids(parse(dialect, "sort=name,ignorecase"))).containsExactly(2L, 1L, 3L);
    }

    @Test
    void sortSpellsNamesAsTheNamingSays() {
        RequestContext camelCase = SPRING_DATA.withSettings(SETTINGS.withNaming(Naming.CAMEL_CASE));
        assertThat(Queries.parse(Racks.SCHEMA, Dialect.AWX, "sort=unitCount", camelCase)
                        .order())
                .containsExactly(Racks.UNITS.ascending());
        assertThat(parse(Dialect.AWX, "sort=unit_count").order()).containsExactly(Racks.UNITS.ascending());
        assertThat(parse(Dialect.BLUECAT, "sort=unitCount").order()).containsExactly(Racks.UNITS.ascending());
        assertThat(codes(Dialect.AWX, "sort=unitCount", SPRING_DATA)).containsExactly(Problem.Code.INVALID_ORDER_FIELD);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            page=x            | INVALID_PAGING
            page=-1           | INVALID_PAGING
            page=last         | INVALID_PAGING
            size=0            | INVALID_PAGING
            size=1.5          | INVALID_PAGING
            page=1&page=2     | REPEATED_PARAMETER
            sort=desc         | INVALID_ORDER_SYNTAX
            sort=-name        | INVALID_ORDER_FIELD
            sort=name,down    | INVALID_ORDER_FIELD
            sort=password     | INVALID_ORDER_FIELD
            sort=ports.speed  | INVALID_ORDER_FIELD
            sort=tall         | INVALID_ORDER_FIELD
            sort=extra        | INVALID_ORDER_FIELD
            """)
    void aBadValueIsRefusedInEveryDialect(String query, Problem.Code code) {
        dialects().forEach(dialect -> assertThat(codes(dialect, query, SPRING_DATA))
                .as(dialect.id())
                .containsExactly(code));
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void accessAndLimitsApplyToTheOrder(QueryDialect dialect) {
        RequestContext narrowed = SPRING_DATA.withAccess(Access.all().without(Racks.ROOM_NAME, Racks.NAME));
        assertThat(codes(dialect, "sort=name&sort=room.name", narrowed))
                .containsExactly(Problem.Code.INVALID_ORDER_FIELD, Problem.Code.INVALID_ORDER_FIELD);
        RequestContext limited =
                SPRING_DATA.withSettings(SETTINGS.withLimits(Limits.defaults().with(Limits.Limit.PREDICATES, 2)));
        assertThat(codes(dialect, "sort=id,name&sort=state", limited)).containsExactly(Problem.Code.LIMIT_EXCEEDED);
    }

    @ParameterizedTest
    @CsvSource({
        "awx, page_size order order_by",
        "nautobot, limit offset ordering",
        "manageiq, limit offset sort_by sort_order sort_options",
        "concrete, c_resp_page_size ordering",
        "bluecat, limit offset orderBy",
        "skipping, skip top by"
    })
    void theDialectsOwnParametersAreRefusedAndNotDocumented(String id, String names) {
        QueryDialect dialect =
                dialects().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
        RequestContext lenient = SPRING_DATA.withSettings(SETTINGS.withStrict(false));
        List<String> own = List.of(names.split(" ", -1));
        for (String name : own) {
            assertThat(Queries.validate(Racks.SCHEMA, dialect, name + "=id", lenient))
                    .singleElement()
                    .asString()
                    .startsWith(name + ": This endpoint pages and sorts as Spring Data does");
        }
        assertThat(Queries.pagingParameters(Racks.SCHEMA, dialect, RequestContext.defaults()))
                .containsAll(own)
                .doesNotContain("named");
        String document = OpenApi.document(Racks.SCHEMA, dialect, SPRING_DATA);
        assertThat(matches("\\{\"name\":\"([^\"]+)\",\"in\":\"query\"", document))
                .containsOnlyOnce("page", "size", "sort")
                .doesNotContainAnyElementsOf(own);
        assertThat(document).doesNotContain("\"404\"").contains("`room.name`");
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void everyLinkOfAnEnvelopeLeadsToANeighbouringPage(QueryDialect dialect) {
        ResultPage<Racks.Rack> second = InMemory.list(parse(dialect, "page=1&size=1&sort=id,desc"), Racks.ROWS);
        List<Long> linked = matches(
                        "/racks\\?([^\"]*)", Responses.json(Envelope.of(second).body(URL)))
                .stream()
                .flatMap(query -> Racks.ids(parse(dialect, query)).stream())
                .toList();
        List<Long> expected =
                switch (dialect.id()) {
                    case "manageiq" -> List.of(2L, 1L, 3L, 3L, 1L);
                    case "skipping" -> List.of(1L);
                    default -> List.of(1L, 3L);
                };
        assertThat(linked).isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void theLinkHeaderUsesTheParametersInForce(QueryDialect dialect) {
        for (RequestContext context : List.of(RequestContext.defaults(), SPRING_DATA)) {
            ListQuery<Racks.Rack> third =
                    Queries.parse(Racks.SCHEMA, dialect, "", context).withPaging(Paging.of(4, 2));
            Map<String, String> headers = PageHeaders.of(third, 9, URL);
            assertThat(headers).containsEntry("X-Total-Count", "9");
            assertThat(matches("rel=\"(\\w+)\"", headers.get("Link"))).containsExactly("next", "prev", "last", "first");
            assertThat(matches("\\?([^>]*)>", headers.get("Link")))
                    .map(query ->
                            Queries.parse(Racks.SCHEMA, dialect, query, context).paging())
                    .map(paging -> paging.offset() + "+" + paging.limit())
                    .containsExactly("6+2", "2+2", "8+2", "0+2");
        }
    }

    @Test
    void aLongQueryCostsTheLeastUsefulLinksFirst() {
        String links = PageHeaders.of(parse(Dialect.AWX, "name=" + "x".repeat(4000)), 99, URL)
                .get("Link");
        assertThat(matches("rel=\"(\\w+)\"", links)).containsExactly("next");
        assertThat(PageHeaders.of(parse(Dialect.AWX, "name=" + "x".repeat(7000)), 99, URL))
                .containsOnlyKeys("X-Total-Count");
    }

    @Test
    void optionsReportTheLargestSizeInForce() {
        assertThat(Dialect.AWX.options(Racks.SCHEMA, SPRING_DATA, false)).containsEntry("max_page_size", 2000);
    }

    @Test
    void ownParametersDoNotHideIt() {
        RequestContext own = SPRING_DATA.withSettings(SETTINGS.withOwnParameters("page", "size", "limit"));
        assertThat(Queries.parse(Racks.SCHEMA, Dialect.NAUTOBOT, "page=1&size=2&limit=9", own)
                        .paging())
                .isEqualTo(Paging.of(2, 2));
    }

    @Test
    void aWriterWritesAFilterButRefusesAPageOrAnOrder() {
        ListQuery<Racks.Rack> filter =
                ListQuery.of(Racks.SCHEMA, parse(Dialect.AWX, "id=2").filter()).withCounting(Counting.NONE);
        assertThat(Queries.write(Dialect.AWX, filter, SPRING_DATA)).isEqualTo("id=2");
        for (ListQuery<Racks.Rack> query :
                List.of(filter.withPaging(Paging.of(0, 5)), filter.withOrder(List.of(Racks.NAME.ascending())))) {
            assertThatThrownBy(() -> Queries.write(Dialect.AWX, query, SPRING_DATA))
                    .isInstanceOf(UnwritableQueryException.class)
                    .hasMessageContaining("Spring Data");
        }
    }
}
