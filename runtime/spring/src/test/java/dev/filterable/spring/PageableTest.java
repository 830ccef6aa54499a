package dev.filterable.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.RequestContext;
import dev.filterable.Settings;
import dev.filterable.spring.jpa.JpaLists;
import jakarta.persistence.EntityManagerFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;

/** Compares endpoints that have gained filters with their twins, which only Spring Data serves. */
class PageableTest {
    private static final String ADMIN = Server.basic("admin");

    private static Server server;

    @BeforeAll
    static void start() {
        server = Server.start(
                List.of(Kennel.class),
                "spring.autoconfigure.exclude=",
                "spring.jpa.open-in-view=false",
                "springdoc.api-docs.enabled=true");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static void assertSameAnswer(String endpoint, String query) {
        Server.Response old = server.get("/old/" + endpoint + "?" + query);
        assertThat(old.status()).as(query).isEqualTo(200);
        assertThat(server.get("/new/" + endpoint + "?" + query).body())
                .as(query)
                .isEqualTo(old.body());
    }

    private static List<String> ids(JsonNode rows) {
        return rows.findValuesAsText("id");
    }

    @ParameterizedTest
    @ValueSource(strings = {"page", "repository", "specification", "slice"})
    void oldRequestsGetTheSameBytes(String endpoint) {
        for (String query : List.of(
                "",
                "page=0",
                "page=2",
                "page=3",
                "page=9999",
                "size=47",
                "page=0&size=5000",
                "page=&size=&sort=",
                "page=-1",
                "size=0",
                "size=-3",
                "sort=id,",
                "sort=keeper.lastName&sort=id",
                "page=%2B1")) {
            assertSameAnswer(endpoint, query);
        }
        Random random = new Random(endpoint.length());
        for (int i = 0; i < 40; i++) {
            assertSameAnswer(endpoint, randomRequest(random));
        }
    }

    @Test
    void aSortWithNoNameOrNoTextIsReadAsSpringDataReadsIt() {
        assertSameAnswer("page", "sort=,asc");
        assertSameAnswer("page", "sort=coat,birthDate,desc,ignorecase&sort=id");
    }

    /** It ends in the key, since a repository leaves the order of ties to the database. */
    private static String randomRequest(Random random) {
        List<String> names = List.of("name", "coat", "birthDate", "keeper.lastName", "coat,name");
        List<String> directions = List.of("", ",asc", ",desc", ",DESC");
        StringBuilder query = new StringBuilder("page=" + random.nextInt(4) + "&size=" + (1 + random.nextInt(15)));
        for (int keys = random.nextInt(3); keys > 0; keys--) {
            String name = names.get(random.nextInt(names.size()));
            boolean isText = name.equals("name") || name.equals("keeper.lastName");
            query.append("&sort=").append(name).append(directions.get(random.nextInt(directions.size())));
            query.append(isText && random.nextBoolean() ? ",IgnoreCase" : "");
        }
        return query + "&sort=id" + (random.nextBoolean() ? ",desc" : "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"page", "repository"})
    void filtersApplyAndTiesGoByTheKey(String endpoint) {
        List<String> expected = new ArrayList<>();
        for (JsonNode dog : server.get("/old/page?size=99&sort=keeper.lastName,desc&sort=id")
                .json()
                .get("content")) {
            if (dog.get("name").asText().equalsIgnoreCase("rex")) {
                expected.add(dog.get("id").asText());
            }
        }
        JsonNode page = server.get("/new/" + endpoint + "?name__iexact=REX&sort=keeper_name,desc&size=5&page=1")
                .json();
        assertThat(ids(page.get("content"))).hasSize(5).isEqualTo(expected.subList(5, 10));
        assertThat(page.get("totalElements").asInt()).isEqualTo(expected.size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"page", "repository", "specification", "slice"})
    void noRequestIsAServerError(String endpoint) {
        for (String query : List.of(
                "page=2147483647", "page=2147483647&size=1", "page=1073742&size=2000", "page=" + "9".repeat(30))) {
            Server.Response response = server.get("/new/" + endpoint + "?" + query);
            assertThat(response.status()).as(query).isEqualTo(200);
            assertThat(response.json().get("content")).isEmpty();
        }
        for (String query : List.of(
                "page=x",
                "size=1e3",
                "page=last",
                "page=1&page=2",
                "sort=chipNumber",
                "sort=keeper",
                "sort=keeper.id",
                "sort=name.bytes",
                "sort=lower(name)",
                "sort=name,sideways",
                "sort=%FF",
                "page_size=2",
                "order_by=name")) {
            assertThat(server.get("/new/" + endpoint + "?" + query).status())
                    .as(query)
                    .isEqualTo(400);
        }
        assertThat(server.get("/new/" + endpoint + "?count_disabled").body())
                .isEqualTo(server.get("/old/" + endpoint).body());
    }

    @Test
    void aMethodThatTheFirstReleaseCouldServeStillTakesTheDialectsOrder() {
        assertThat(server.get("/pups?order_by=-id").body()).isEqualTo("id: DESC");
        assertThat(server.get("/pups?order_by=nope").status()).isEqualTo(400);
        assertThat(server.get("/pups?page_size=2").status()).isEqualTo(400);
    }

    @Test
    void aMemberWithNoColumnNeverReachesARepository() {
        assertThat(server.get("/volumes?sort=rack.slug").status()).isEqualTo(200);
        Server.Response response = server.get("/volumes?sort=title&sort=letters");
        assertThat(response.status()).isEqualTo(400);
        assertThat(response.body()).contains("cannot be ordered by 'letters'");
    }

    @Test
    void noOrderOverwhelmsARepository() {
        assertThat(server.get("/derived?sort=coat,birthDate,name,ignorecase").status())
                .isEqualTo(200);
        String twelveJoins = "/pups?sort=" + "dam.".repeat(6) + "id&sort=" + "sire.".repeat(6) + "id";
        assertThat(server.get(twelveJoins).status()).isEqualTo(200);
        assertThat(server.get(twelveJoins + "&sort=dam." + "sire.".repeat(5) + "id")
                        .body())
                .contains("16 relations at most");
    }

    @Test
    void ignoringTheCaseOfALobIsNoServerError() {
        Server.Response response = server.get("/stories?sort=story,ignorecase");
        assertThat(response.status()).isEqualTo(400);
        assertThat(response.body()).contains("Leave ignorecase out");

        Pageable ownOrder = PageRequest.of(0, 2, Sort.by(Sort.Order.asc("story").ignoreCase()));
        assertThat(server.context()
                        .getBean(JpaLists.class)
                        .page(Kennel_StoryDtoFilters.parse(Dialect.AWX, ""), ownOrder))
                .extracting(Kennel.StoryDto::story)
                .containsExactly("a10", "a12");
    }

    @Test
    void aSecretIsNotSelectedIntoAPage() {
        assertThat(server.get("/stories").json().get("content").findValuesAsText("name"))
                .hasSize(20)
                .containsOnly("null");
    }

    @Test
    void theApplicationMaySortByAnyAttributeButACallerMayNot() {
        JpaLists lists = server.context().getBean(JpaLists.class);
        RequestContext workAround =
                RequestContext.defaults().withSettings(Settings.defaults().withOwnParameters("sort"));
        Pageable byChip = PageRequest.of(1, 3, Sort.by("chipNumber").descending());
        assertThat(lists.page(Kennel_DogDtoFilters.parse(Dialect.AWX, "not__name=chipNumber", workAround), byChip))
                .isEqualTo(server.context()
                        .getBean(Kennel.Dogs.class)
                        .findAll(byChip)
                        .map(Kennel.DogDto::of));
        assertThatThrownBy(() ->
                        lists.page(Kennel_DogDtoFilters.parse(Dialect.AWX, "sort=chipNumber,desc", workAround), byChip))
                .isInstanceOf(InvalidFilterException.class);
    }

    @Test
    void aHiddenRelatedRowHasNoSayInTheOrder() {
        JpaLists noKeepers = new JpaLists(
                server.context().getBean(EntityManagerFactory.class),
                jpa -> jpa.withVisible(
                        Kennel.Keeper.class, (keeper, criteria, builder) -> builder.lt(keeper.get("id"), 0)));
        Pageable byKeeper = PageRequest.of(0, 4, Sort.by("keeper.lastName").descending());
        assertThat(noKeepers
                        .page(Kennel_DogDtoFilters.parse(Dialect.AWX, ""), byKeeper)
                        .getContent())
                .extracting(Kennel.DogDto::id)
                .containsExactly(1L, 2L, 3L, 4L);
    }

    @Test
    void thePageableNamesAttributesAndAgreesWithTheQuery() {
        assertThat(server.get("/pageable?page=2&size=5&sort=keeperName,desc,ignorecase", ADMIN)
                        .body())
                .isEqualTo("Page request [number: 2, size 5, sort: keeper.lastName: DESC, ignoring case,id: ASC] 10+5");
        assertThat(server.get("/pageable?page=1", ADMIN, "X-Guest: 25").body())
                .as("with the settings of a customizer, which run after method security")
                .isEqualTo("Page request [number: 1, size 25, sort: UNSORTED] 25+25");
        assertThat(server.get("/sort").body()).isEqualTo("keeper.lastName: ASC,id: ASC [keeper_name]");
        assertThat(server.get("/sort?sort=id,desc").body()).isEqualTo("id: DESC [id descending]");
    }

    @Test
    void accessHidesAMemberUnderBothOfItsNames() {
        for (String name : List.of("birth_date", "birthDate")) {
            assertThat(server.get("/new/page?sort=" + name).status()).isEqualTo(200);
            assertThat(server.get("/new/page?sort=" + name, "X-Guest: 5").status())
                    .isEqualTo(400);
        }
    }

    @Test
    void methodSecurityComesFirstAndJudgesTheRealPageable() {
        for (String query : List.of("", "sort=nope", "page=x", "page_size=1", "sort=%FF")) {
            Server.Response refused = server.get("/pageable?" + query, Server.basic("visitor"));
            assertThat(refused.status()).as(query).isEqualTo(403);
            assertThat(refused.body()).doesNotContain("keeperName");
        }
        assertThat(server.get("/pageable?sort=nope", ADMIN).body()).contains("keeperName");
        assertThat(server.get("/pageable?size=31", ADMIN).status()).isEqualTo(403);
        assertThat(server.get("/pageable", ADMIN, "X-Guest: 31").status()).isEqualTo(403);
        assertThat(server.send("OPTIONS", "/pageable", ADMIN)
                        .json()
                        .get("max_page_size")
                        .asInt())
                .isEqualTo(2000);
    }

    @Test
    void aMethodMayKeepItsDialectsPaging() {
        assertThat(server.get("/awx/by-dialect?page=2&page_size=2&order_by=-id")
                        .json()
                        .get("content"))
                .hasToString("[45,44]");
        assertThat(server.get("/nautobot/by-dialect?offset=3&limit=2").json().get("content"))
                .hasToString("[4,5]");
        assertThat(server.get("/bluecat/by-dialect?offset=99999999999").json().get("content"))
                .isEmpty();
        assertThat(server.get("/awx/by-dialect?page=last").status()).isEqualTo(400);
    }

    @ParameterizedTest
    @CsvSource({
        "awx, page=2&page_size=5&count_disabled, 6",
        "awx, page=last&page_size=5&count_disabled, 46",
        "nautobot, offset=3&limit=5, 4",
        "manageiq, offset=3&limit=5, 4",
        "concrete, page=2&c_resp_page_size=5, 6",
        "bluecat, offset=3&limit=5, 4",
        "bluecat, total=false, 1"
    })
    void theTotalIsKnownInEveryDialect(String dialect, String query, String firstId) {
        JsonNode page = server.get("/" + dialect + "/paged?" + query).json();
        assertThat(page.get("totalElements").asInt()).isEqualTo(Kennel.DOGS);
        assertThat(ids(page.get("content"))).startsWith(firstId);
        for (String endpoint : List.of("/listed?", "/own-header?")) {
            Server.Response list = server.get("/" + dialect + endpoint + query);
            assertThat(list.headers()).containsEntry("X-Total-Count", String.valueOf(Kennel.DOGS));
            assertThat(list.json()).isEqualTo(page.get("content"));
        }
    }

    @Test
    void theHeadersAreJHipsters() {
        Server.Response response = server.get("/jhipster?page=1&size=10&sort=name,desc&id__gt=5");
        String url = "<http://shop.test/jhipster?sort=name%2Cdesc&id__gt=5&page=";
        assertThat(response.json()).hasSize(10);
        assertThat(response.headers())
                .containsEntry("X-Total-Count", "42")
                .containsEntry(
                        "Link",
                        url + "2&size=10>; rel=\"next\"," + url + "0&size=10>; rel=\"prev\"," + url
                                + "4&size=10>; rel=\"last\"," + url + "0&size=10>; rel=\"first\"");
    }

    @Test
    void aLongQueryDoesNotOverflowTheResponsesHeaders() {
        for (int length : List.of(1400, 2900, 5800, 7500)) {
            assertThat(server.get("/jhipster?page=1&size=5&not__name=" + "x".repeat(length))
                            .headers())
                    .containsEntry("X-Total-Count", "47");
        }
    }

    @Test
    void aPlainListGainsNoHeader() {
        Server.Response response = server.get("/plain");
        assertThat(response.json()).hasSize(25);
        assertThat(response.headers()).doesNotContainKeys("X-Total-Count", "Link");
    }

    @Test
    void anOperationListsOneSetOfPagingParametersAndItsHeaders() {
        JsonNode paths = server.get("/v3/api-docs").json().get("paths");
        for (String path : List.of("/new/page", "/new/repository")) {
            assertThat(paths.get(path).at("/get/parameters").findValuesAsText("name"))
                    .containsOnlyOnce("page", "size", "sort", "name__icontains")
                    .doesNotContain("pageable", "page_size", "order_by");
        }
        assertThat(paths.get("/awx/by-dialect").at("/get/parameters").findValuesAsText("name"))
                .containsOnlyOnce("page", "page_size", "order_by")
                .doesNotContain("pageable", "size", "sort");
        JsonNode listed = paths.get("/bluecat/listed").at("/get/responses/200");
        assertThat(listed.get("headers").fieldNames()).toIterable().containsExactlyInAnyOrder("X-Total-Count", "Link");
        assertThat(listed.get("content").findValue("schema"))
                .hasToString("{\"type\":\"array\",\"items\":{\"$ref\":\"#/components/schemas/DogDto\"}}");
        assertThat(paths.get("/plain").at("/get/responses/200").has("headers")).isFalse();
    }
}
