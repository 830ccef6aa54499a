package dev.filterable.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Access;
import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.rest.Responses;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

/** An application with a catch-all handler, JSON settings of its own, and a filter that reads parameters. */
class EndpointTest {
    private static Server server;

    static class Callers {
        @Bean
        RequestContextCustomizer guestsSeeNoPageCount() {
            return (context, request) -> request.getHeader("Guest") == null
                    ? context
                    : context.withAccess(Access.all().without(BookFilters.PAGE_COUNT));
        }

        @Bean
        CreatePermission editorsCreate() {
            return (request, schema) -> request.getHeader("Editor") != null;
        }
    }

    @BeforeAll
    static void start() {
        server = Server.start(
                List.of(
                        Shop.AllDialects.class,
                        Shop.OneDialect.class,
                        Shop.Books.class,
                        Shop.Shelves.class,
                        Shop.Unrelated.class,
                        Shop.CatchAll.class,
                        Shop.ReadsParameters.class,
                        Callers.class),
                "filterable.dialect=concrete",
                "filterable.relaxed-query-chars=true",
                "server.forward-headers-strategy=framework",
                "server.request.header.forwarded.use-prefix=true",
                "spring.jackson.default-property-inclusion=non_null",
                "spring.jackson.property-naming-strategy=UPPER_CAMEL_CASE");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static String path(Dialect dialect, String collection) {
        return "/" + dialect.name().toLowerCase(Locale.ROOT) + "/" + collection;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/awx/books?title__icontains=dune&page_count__gte=300",
                "/awx/books/?title=Dune",
                "/awx/later?title=Dune",
                "/nautobot/books?title__ic=dune&page_count__gte=300",
                "/manageiq/books?expand=resources&filter[]=page_count>300&filter[]=title='Du%'",
                "/concrete/books?title__icontains=dune&page_count__gte=300",
                "/bluecat/books?filter=title:eq(\"Dune\")",
                "/by-class?page_count__gt=300",
                "/by-method?title__ie=dune",
                "/by-parameter?filter=pageCount:gt(300)",
                "/by-view?view=short&id=1",
                "/books?genre!=SCIENCE&page_count__gte=300"
            })
    void filtersInTheEndpointsDialect(String target) {
        assertThat(server.get(target).ids()).containsExactly(1);
        assertThat(server.get(target, "X-Forwarded-Host: outside.test").ids()).containsExactly(1);
    }

    @Test
    void aGenericControllerResolvesItsOwnRowType() {
        assertThat(server.get("/shelves?label=top").ids()).containsExactly(7);
        assertThat(server.get("/books?label=top").status()).isEqualTo(400);
    }

    @ParameterizedTest
    @CsvSource({"GET,/AWX/books", "GET,/odata/books", "OPTIONS,/odata/books"})
    void anUnknownDialectIsNotFound(String method, String target) {
        assertThat(server.send(method, target).status()).isEqualTo(404);
    }

    @Test
    void theEnvelopeIgnoresTheApplicationsJsonSettings() {
        Server.Response response = server.get("/awx/books?id=3");
        assertThat(response.headers()).containsEntry("Content-Type", "application/json");
        assertThat(response.body())
                .isEqualTo("{\"count\":1,\"next\":null,\"previous\":null,\"results\":"
                        + "[{\"id\":3,\"title\":\"100% Cosmos\",\"page_count\":null,\"genre\":\"SCIENCE\"}]}");
    }

    @Test
    void ownRowsGoThroughTheApplicationsMapper() {
        assertThat(server.get("/summaries?id__gte=3").body())
                .isEqualTo("{\"count\":2,\"next\":null,\"previous\":null,\"results\":[{\"Id\":3,\"ShortTitle\":"
                        + "\"100% Cosmos\"},{\"Id\":4,\"ShortTitle\":\"Élan\",\"PageCount\":90}]}");
    }

    @Test
    void aResponseEntityKeepsItsStatus() {
        Server.Response response = server.get("/titles?id=1");
        assertThat(response.status()).isEqualTo(206);
        assertThat(response.json().get("results").toString()).isEqualTo("[\"Dune\"]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8|application/json",
                "application/json; version=1.3|application/json",
                "application/yaml,*/*;q=0.1|application/json",
                "application/hal+json|application/hal+json"
            })
    void answersInJsonWhateverTheCallerPrefers(String accept, String sent) {
        Server.Response response = server.get("/awx/books?id=1", "Accept: " + accept);
        assertThat(response.ids()).containsExactly(1);
        assertThat(response.headers()).containsEntry("Content-Type", sent);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "AWX|titel=x",
                "NAUTOBOT|titel=x",
                "MANAGEIQ|filter[]=titel=1",
                "CONCRETE|titel=x",
                "BLUECAT|filter=titel:eq(1)",
                "AWX|title=%FF",
                "NAUTOBOT|title=%C3",
                "MANAGEIQ|%FF=1",
                "CONCRETE|title=%00",
                "BLUECAT|filter=%",
                "AWX|=x"
            })
    void aBadQueryGetsTheDialectsOwnBody(Dialect dialect, String query) {
        List<Problem> problems = BookFilters.validate(dialect, query);
        Server.Response response = server.get(path(dialect, "books?" + query), "Accept: text/html");
        assertThat(response.status()).isEqualTo(400);
        assertThat(response.body())
                .isEqualTo(Responses.json(Responses.error(dialect, new InvalidFilterException(dialect, problems))));
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void aBackEndsRefusalGetsTheDialectsOwnBody(Dialect dialect) {
        Problem problem = new Problem(Problem.Code.TOO_EXPENSIVE, "", "The filter took too long.");
        Server.Response response = server.get(path(dialect, "failing"));
        assertThat(response.status()).isEqualTo(400);
        assertThat(response.body())
                .isEqualTo(Responses.json(
                        Responses.error(dialect, new InvalidFilterException(dialect, List.of(problem)))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/awx/books?page=9", "/awx/later?page=9"})
    void aPagePastTheEndIsNotFound(String target) {
        Server.Response response = server.get(target);
        assertThat(response.status()).isEqualTo(404);
        assertThat(response.json().get("detail").asText()).contains("past the end");
    }

    @ParameterizedTest
    @ValueSource(strings = {"books", "own", "later"})
    void aStrayPercentSignIsItself(String collection) {
        assertThat(server.get("/awx/" + collection + "?title__startswith=100%+C", "X-Forwarded-Host: outside.test")
                        .ids())
                .containsExactly(3);
    }

    @Test
    void ownParametersAreDecodedAlike() {
        assertThat(server.get("/awx/own?api-key=5%&tenant=a+b").headers()).containsEntry("Seen", "5% a b");
        assertThat(server.get("/awx/own?api-key=%FF").body()).contains("not UTF-8");
        assertThat(server.get("/awx/own?title=%C3%89lan").ids()).containsExactly(4);
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void theMethodsOwnParametersPass(Dialect dialect) {
        Server.Response response = server.get(path(dialect, "own?api-key=k&tenant=t"));
        assertThat(response.status()).as(response.body()).isEqualTo(200);
        assertThat(response.headers()).containsEntry("Seen", "k t");
    }

    @Test
    void anOwnParameterThatTheDialectKnowsKeepsItsMeaning() {
        assertThat(server.get("/awx/own?title=Dune").ids()).containsExactly(1);
        assertThat(server.get("/awx/own?order_by=-id").ids()).containsExactly(4, 3, 2, 1);
        assertThat(server.get("/awx/own?order_by=nothing").status()).isEqualTo(400);
        assertThat(server.get("/bluecat/own?filter=id:eq(2)").ids()).containsExactly(2);
        assertThat(server.get("/bluecat/own?filter=nothing:eq(2)").status()).isEqualTo(400);
        assertThat(server.get("/awx/books?tenant=t").status()).isEqualTo(400);
    }

    @Test
    void aCustomizerNarrowsWhatACallerSees() {
        assertThat(server.get("/awx/books?page_count=412", "Guest: yes").status())
                .isEqualTo(400);
        assertThat(server.get("/awx/books", "Guest: yes").body())
                .contains("title")
                .doesNotContain("page_count");
        assertThat(server.send("OPTIONS", "/manageiq/books", "Guest: yes").body())
                .contains("title")
                .doesNotContain("page_count");
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void optionsDescribesTheCollection(Dialect dialect) {
        Server.Response response = server.send("OPTIONS", path(dialect, "books"));
        assertThat(response.status()).isEqualTo(200);
        assertThat(response.headers().get("Allow")).contains("GET", "HEAD", "POST", "OPTIONS");
        assertThat(response.body())
                .isEqualTo(Responses.json(
                        Responses.options(dialect, BookFilters.schema(), RequestContext.defaults(), false)));
    }

    @Test
    void optionsListsChoicesForThoseWhoMayCreate() {
        assertThat(server.send("OPTIONS", "/nautobot/books/", "Editor: yes").body())
                .contains("SCIENCE");
        assertThat(server.send("OPTIONS", "/nautobot/books/").body()).doesNotContain("SCIENCE");
    }

    @Test
    void mockParametersWithNoQueryStringStillFilter() throws Exception {
        MockMvc mvc = MockMvcBuilders.webAppContextSetup((WebApplicationContext) server.context())
                .build();
        String body = mvc.perform(MockMvcRequestBuilders.get("/awx/books").param("title__contains", "0% C"))
                .andReturn()
                .getResponse()
                .getContentAsString();
        assertThat(body).startsWith("{\"count\":1,").contains("Cosmos");
    }

    @Test
    void aPreflightIsLeftToSpring() {
        Server.Response response = server.send(
                "OPTIONS", "/awx/books", "Origin: https://front.test", "Access-Control-Request-Method: GET");
        assertThat(response.headers()).containsEntry("Access-Control-Allow-Origin", "https://front.test");
        assertThat(response.body()).isEmpty();
    }

    @Test
    void headHasTheLengthOfGet() {
        Server.Response response = server.send("HEAD", "/awx/books");
        assertThat(response.body()).isEmpty();
        assertThat(response.headers().get("Content-Length"))
                .isEqualTo(server.get("/awx/books").headers().get("Content-Length"));
    }

    @Test
    void linksFollowTheProxysHeaders() {
        String[] proxy = {"X-Forwarded-Proto: https", "X-Forwarded-Host: outside.test", "X-Forwarded-Prefix: /shop"};
        assertThat(server.get("/nautobot/books?limit=1", proxy)
                        .json()
                        .get("next")
                        .asText())
                .isEqualTo("https://outside.test/shop/nautobot/books?limit=1&offset=1");
        assertThat(server.get("/awx/books?page_size=1", proxy)
                        .json()
                        .get("next")
                        .asText())
                .isEqualTo("/shop/awx/books?page_size=1&page=2");
    }

    @Test
    void otherEndpointsAreLeftAlone() {
        assertThat(server.get("/summary?title=x").body()).isEqualTo("{\"Id\":1,\"ShortTitle\":\"x\"}");
        assertThat(server.get("/summary?title=5%").body()).doesNotContain("\"ShortTitle\":\"5%\"");
        assertThat(server.get("/bare?id=3").body()).isEqualTo("[{\"Id\":3,\"ShortTitle\":\"100% Cosmos\"}]");
        assertThat(server.get("/broken").body()).isEqualTo("caught broken");
        for (String target : List.of("/summary", "/post-only")) {
            Server.Response options = server.send("OPTIONS", target);
            assertThat(options.status()).isEqualTo(200);
            assertThat(options.body()).isEmpty();
        }
    }
}
