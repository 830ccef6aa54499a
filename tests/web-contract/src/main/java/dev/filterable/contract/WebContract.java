package dev.filterable.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.rest.Responses;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What every web adapter does. Start an application that has {@link Shop#SETTINGS} and the routes in this module's
 * README, and extend this class.
 */
public abstract class WebContract {
    private static final String GUEST = Shop.ROLE_HEADER + ": guest";
    private static final String BROWSER = "Accept: text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";

    /** Returns the URL of the running application's root, such as {@code http://127.0.0.1:49152/api}. */
    protected abstract URI baseUrl();

    /**
     * Tells whether the HTTP server passes on a query that is not valid in a URI, such as one with {@code >} or with a
     * stray {@code %}. If it does, the adapter must read it. If not, the request must fail.
     */
    protected boolean serverLetsIn(String rawQuery) {
        return true;
    }

    private Client client() {
        return new Client(baseUrl());
    }

    private Answer get(String target, String... headers) {
        return client().get(target, headers);
    }

    private Answer options(String target, String... headers) {
        return client().send("OPTIONS", target, headers);
    }

    private static String path(Dialect dialect, String rest) {
        return "/" + dialect.id() + "/" + rest;
    }

    /** In expected JSON, ROOT stands for the application's root path, and URL for its absolute URL. */
    private void assertJson(Answer answer, int status, String expected) {
        String root = client().root();
        String filledIn = expected.replace("ROOT", root).replace("URL", "http://" + Client.HOST + root);
        assertThat(answer.status()).as(answer.body()).isEqualTo(status);
        assertThat(answer.mediaType()).isEqualTo("application/json");
        assertThat(answer.json()).isEqualTo(Answer.json(filledIn));
    }

    private void assertRefusal(Answer answer, Dialect dialect, List<Problem> problems) {
        InvalidFilterException fault = new InvalidFilterException(dialect, problems);
        assertThat(answer.status()).as(answer.body()).isEqualTo(400);
        assertThat(answer.mediaType()).isEqualTo("application/json");
        assertThat(answer.body()).isEqualTo(Responses.json(Responses.error(dialect, fault)));
    }

    @Nested
    class ChoiceOfDialect {
        @ParameterizedTest
        @ValueSource(
                strings = {
                    "/awx/books?title__icontains=dune&page_count__gte=300",
                    "/awx/books/?title=Dune",
                    "/nautobot/books?title__ic=dune&page_count__gte=300",
                    "/manageiq/books?expand=resources&filter%5B%5D=page_count%3E300",
                    "/concrete/books?title__icontains=dune&page_count__gte=300",
                    "/bluecat/books?filter=title:eq('Dune')",
                    "/by-annotation?title__ie=dune",
                    "/by-setting?genre!=SCIENCE&page_count__gte=300",
                    "/some/awx/books?title__iexact=dune"
                })
        void filtersInTheEndpointsDialect(String target) {
            assertThat(get(target).ids()).containsExactly(1);
        }

        @ParameterizedTest
        @CsvSource({
            "GET, /AWX/books",
            "GET, /odata/books",
            "GET, /odata/books/1",
            "OPTIONS, /odata/books",
            "GET, /some/nautobot/books"
        })
        void aDialectThatIsNotNamedIsNotFound(String method, String target) {
            assertThat(client().send(method, target).status()).isEqualTo(404);
        }
    }

    @Nested
    class PlugInDialect {
        @ParameterizedTest
        @ValueSource(strings = {"/by-plug-in", "/some/tiny/books"})
        void isServedWhereItIsNamed(String path) {
            assertThat(get(path + "?genre=FICTION").ids()).containsExactly(1, 2);
        }

        @ParameterizedTest
        @CsvSource({"GET, /tiny/books", "GET, /tiny/books/1", "OPTIONS, /tiny/books"})
        void isNotAmongTheDialectsOfAnEndpointThatNamesNone(String method, String target) {
            assertThat(client().send(method, target).status()).isEqualTo(404);
        }

        @Test
        void refusesWithProblemDetails() {
            Answer answer = get("/by-plug-in?titel=Dune");
            assertThat(answer.status()).isEqualTo(400);
            assertThat(answer.mediaType()).isEqualTo("application/problem+json");
            assertThat(answer.json().findValuesAsText("code")).containsExactly("UNKNOWN_FIELD");
        }

        @Test
        void obeysAccess() {
            assertThat(get("/by-plug-in?page_count=412").ids()).containsExactly(1);
            assertThat(get("/by-plug-in?page_count=412", GUEST).status()).isEqualTo(400);
            assertThat(get("/by-plug-in", GUEST).body()).contains("Dune").doesNotContain("412");
        }
    }

    @Nested
    class Envelopes {
        @Test
        void awx() {
            assertJson(
                    get("/awx/books?page_size=1&page=3"),
                    200,
                    """
                    {"count": 5, "next": "ROOT/awx/books?page_size=1&page=4",
                     "previous": "ROOT/awx/books?page_size=1&page=2",
                     "results": [{"id": 3, "title": "100% Cosmos", "page_count": null, "author": 8,
                                  "genre": "SCIENCE", "url": "ROOT/awx/books/3/"}]}
                    """);
        }

        @Test
        void nautobot() {
            assertJson(
                    get("/nautobot/books?limit=1"),
                    200,
                    """
                    {"count": 5, "next": "URL/nautobot/books?limit=1&offset=1", "previous": null,
                     "results": [{"id": 1, "title": "Dune", "page_count": 412, "author": {"id": 7, "slug": "herbert"},
                                  "genre": "FICTION", "url": "URL/nautobot/books/1/"}]}
                    """);
        }

        @Test
        void manageIq() {
            assertJson(
                    get("/manageiq/books?expand=resources&limit=1&offset=3"),
                    200,
                    """
                    {"name": "books", "count": 5, "subcount": 1, "pages": 5,
                     "resources": [{"href": "URL/manageiq/books/4", "id": 4, "title": "Élan", "page_count": 90,
                                    "genre": "SCIENCE", "author_id": null}],
                     "links": {"self": "URL/manageiq/books?expand=resources&limit=1&offset=3",
                               "next": "URL/manageiq/books?expand=resources&limit=1&offset=4",
                               "previous": "URL/manageiq/books?expand=resources&limit=1&offset=2",
                               "first": "URL/manageiq/books?expand=resources&limit=1&offset=0",
                               "last": "URL/manageiq/books?expand=resources&limit=1&offset=4"}}
                    """);
        }

        @Test
        void concrete() {
            assertJson(
                    get("/concrete/books?id=4"),
                    200,
                    """
                    {"objects_count": 1, "total_objects_count": 1, "next": null, "previous": null,
                     "objects_count_per_page": 125, "num_total_pages": 1, "num_current_page": 1,
                     "max_allowed_objects_per_page": 250,
                     "results": [{"id": 4, "title": "Élan", "page_count": 90, "author": null, "genre": "SCIENCE",
                                  "url": "URL/concrete/books/4/"}]}
                    """);
        }

        @Test
        void blueCat() {
            assertJson(
                    get("/bluecat/books?limit=1"),
                    200,
                    """
                    {"count": 1, "_links": {"next": {"href": "ROOT/bluecat/books?offset=1&limit=1"}},
                     "data": [{"id": 1, "title": "Dune", "pageCount": 412, "author": {"id": 7, "slug": "herbert"},
                               "genre": "FICTION", "_links": {"self": {"href": "ROOT/bluecat/books/1"}}}]}
                    """);
        }

        @ParameterizedTest
        @CsvSource({
            "/awx/books?page_size=1&title__gte=C%2B%2B;+a%3Db%26c&order_by=title, /next",
            "/nautobot/books?limit=1&title=C%2B%2B;+a%3Db%26c&title=Dune&sort=title, /next",
            "/manageiq/books?limit=1&expand=resources&filter%5B%5D=id!%3D3&sort_by=title, /links/next",
            "/concrete/books?c_resp_page_size=1&id!=3&ordering=title, /next",
            "/bluecat/books?limit=1&filter=id:ne(3)&orderBy=title, /_links/next/href"
        })
        void theNextLinkKeepsTheQuery(String target, String link) {
            Answer first = get(target);
            assertThat(first.ids()).containsExactly(5);
            assertThat(client().follow(first.json().at(link).asText()).ids()).containsExactly(1);
        }

        @ParameterizedTest
        @CsvSource(
                delimiter = '|',
                value = {
                    BROWSER + "|application/json",
                    "Accept: application/json; version=1.3|application/json",
                    "Accept: application/yaml,*/*;q=0.1|application/json",
                    "Accept: application/hal+json|application/hal+json"
                })
        void areJsonWhateverTheCallerPrefers(String accept, String sent) {
            Answer answer = get("/awx/books?id=1", accept);
            assertThat(answer.ids()).containsExactly(1);
            assertThat(answer.mediaType()).isEqualTo(sent);
            assertThat(answer.body()).doesNotContain("Acme");
        }

        @Test
        void ownRowsGoThroughTheApplicationsJsonLibrary() {
            assertJson(
                    get("/awx/summaries?id=4"),
                    200,
                    """
                    {"count": 1, "next": null, "previous": null, "results": [{"Id": 4, "ShortTitle": "Élan"}]}
                    """);
        }

        @Test
        void aMappedPageGoesThroughTheApplicationsJsonLibrary() {
            assertJson(
                    get("/awx/mapped?id=4"),
                    200,
                    """
                    {"count": 1, "next": null, "previous": null, "results": [{"Id": 4, "ShortTitle": "Élan"}]}
                    """);
        }

        @Test
        void aResponseObjectKeepsItsStatusAndHeaders() {
            Answer answer = get("/awx/titles?id__lt=3");
            assertJson(
                    answer,
                    203,
                    """
                    {"count": 2, "next": null, "previous": null, "results": ["Dune", "Dune Messiah"]}
                    """);
            assertThat(answer.headers()).containsEntry("X-Shop", "open");
        }

        @ParameterizedTest
        @EnumSource(Dialect.class)
        void anAsynchronousPageIsLikeAnyOther(Dialect dialect) {
            Answer later = get(path(dialect, "later"));
            assertThat(later.ids()).hasSize(5);
            assertThat(later.body().replace("later", "books"))
                    .isEqualTo(get(path(dialect, "books")).body());
        }
    }

    @Nested
    class Errors {
        @ParameterizedTest
        @CsvSource({
            "AWX, titel=x, /detail",
            "NAUTOBOT, titel=x, /titel/0",
            "MANAGEIQ, filter%5B%5D=titel=1, /error/message",
            "CONCRETE, titel=x, /message",
            "BLUECAT, filter=titel:eq(1), /message"
        })
        void aTypoGetsTheDialectsOwnBody(Dialect dialect, String query, String message) {
            Answer answer = get(path(dialect, "books?" + query), BROWSER);
            assertRefusal(answer, dialect, BookFilters.validate(dialect, query));
            assertThat(answer.json().at(message).asText()).isNotEmpty();
        }

        @ParameterizedTest
        @EnumSource(Dialect.class)
        void aBackEndsRefusalGetsTheDialectsOwnBody(Dialect dialect) {
            assertRefusal(get(path(dialect, "failing")), dialect, List.of(Shop.TOO_SLOW));
        }

        @ParameterizedTest
        @EnumSource(Dialect.class)
        void aWrappedRefusalIsFound(Dialect dialect) {
            assertRefusal(get(path(dialect, "failing-wrapped")), dialect, List.of(Shop.TOO_SLOW));
        }

        @ParameterizedTest
        @ValueSource(strings = {"/awx/books?page=9", "/awx/later?page=9"})
        void aPagePastTheEndIsNotFound(String target) {
            Answer answer = get(target);
            assertThat(answer.status()).isEqualTo(404);
            assertThat(answer.json().path("detail").asText()).contains("past the end");
        }

        @Test
        void anAsynchronousMethodRefusesATypoToo() {
            assertRefusal(get("/awx/later?titel=x"), Dialect.AWX, BookFilters.validate(Dialect.AWX, "titel=x"));
        }

        @Test
        void aQueryPastALimitIsRefused() {
            String nested = "filter=" + "(".repeat(33) + "id:eq(1)" + ")".repeat(33);
            List<Problem> problems = BookFilters.validate(Dialect.BLUECAT, nested);
            assertThat(problems).extracting(Problem::code).containsExactly(Problem.Code.LIMIT_EXCEEDED);
            assertRefusal(get("/bluecat/books?" + nested), Dialect.BLUECAT, problems);
        }

        @Test
        void otherExceptionsAreLeftToTheApplication() {
            Answer answer = get("/awx/broken");
            assertThat(answer.status()).isEqualTo(500);
            assertThat(answer.body()).isEqualTo("caught broken");
        }
    }

    @Nested
    class RawQuery {
        @ParameterizedTest
        @CsvSource(
                delimiter = '|',
                value = {
                    "awx|title=Dune+Messiah|[2]",
                    "awx|title=Dune%20Messiah|[2]",
                    "awx|title__contains=%2B%2B|[5]",
                    "awx|title__contains=;+a=b|[5]",
                    "awx|title__endswith=b%26c|[5]",
                    "awx|title__contains=0%25+C|[3]",
                    "awx|title__contains=%2525|[]",
                    "awx|title=%C3%89lan|[4]",
                    "awx|%74itle=Dune|[1]",
                    "awx|title__contains=a/../b|[]",
                    "awx|&id=2&&|[2]",
                    "awx|id__gt=1&id__gt=3|[4, 5]",
                    "nautobot|id=4&title__n=x&id=2|[2, 4]",
                    "manageiq|expand=resources&filter%5B%5D=id=1&filter%5B%5D=or+id=3|[1, 3]"
                })
        void reachesTheParserAsItWasSent(String dialect, String query, String ids) {
            assertThat(get("/" + dialect + "/books?" + query).ids()).hasToString(ids);
        }

        @ParameterizedTest
        @CsvSource(
                delimiter = '|',
                value = {
                    "manageiq|expand=resources&filter[]=id=2|2",
                    "manageiq|expand=resources&filter[]=page_count>300|1",
                    "bluecat|filter=title:eq(\"Dune\")|1",
                    "awx|title__startswith=100%+C|3",
                    "awx|title__contains=0%|3"
                })
        void isReadAsTypedIfTheServerLetsItIn(String dialect, String query, int id) {
            Answer answer = get("/" + dialect + "/books?" + query);
            if (serverLetsIn(query)) {
                assertThat(answer.ids()).containsExactly(id);
            } else {
                assertThat(answer.status()).isGreaterThanOrEqualTo(400);
            }
        }

        @ParameterizedTest
        @CsvSource({
            "AWX, title=%FF",
            "NAUTOBOT, title=%C3",
            "MANAGEIQ, %FF=1",
            "CONCRETE, title=%00",
            "BLUECAT, filter=%ED%A0%80",
            "AWX, =x"
        })
        void isRefusedIfItCannotBeDecoded(Dialect dialect, String query) {
            assertRefusal(get(path(dialect, "books?" + query)), dialect, BookFilters.validate(dialect, query));
        }

        @ParameterizedTest
        @CsvSource({"application/x-www-form-urlencoded, id=2", "application/json, {\"id\":2}"})
        void neverComesFromTheBody(String mediaType, String body) {
            assertThat(client().sendWithBody("GET", "/awx/books?id=1", mediaType, body)
                            .ids())
                    .containsExactly(1);
            assertThat(client().sendWithBody("GET", "/awx/books", mediaType, body)
                            .ids())
                    .hasSize(5);
        }
    }

    @Nested
    class OwnParameters {
        @ParameterizedTest
        @EnumSource(Dialect.class)
        void passInEveryDialect(Dialect dialect) {
            Answer answer = get(path(dialect, "own?api-key=a+b"));
            assertThat(answer.ids()).hasSize(5);
            assertThat(answer.headers()).containsEntry("X-Seen", "a b");
        }

        @Test
        void passOnlyOnTheMethodThatDeclaresThem() {
            assertThat(get("/awx/books?api-key=k").status()).isEqualTo(400);
        }

        @Test
        void keepTheMeaningThatTheDialectGivesThem() {
            assertThat(get("/awx/own?title=Dune").ids()).containsExactly(1);
            assertThat(get("/awx/own?order_by=-id").ids()).containsExactly(5, 4, 3, 2, 1);
            assertThat(get("/awx/own?order_by=nothing").status()).isEqualTo(400);
            assertThat(get("/bluecat/own?filter=id:eq(2)").ids()).containsExactly(2);
            assertThat(get("/bluecat/own?filter=nothing:eq(2)").status()).isEqualTo(400);
        }

        @Test
        void stayInLinks() {
            assertThat(get("/awx/own?api-key=k&page_size=1").json().path("next").asText())
                    .endsWith("/awx/own?api-key=k&page_size=1&page=2");
        }
    }

    @Nested
    class TheCaller {
        @Test
        void isThePrincipal() {
            assertThat(get("/awx/caller", Shop.USER_HEADER + ": ann").body()).isEqualTo("caller ann");
            assertThat(get("/awx/caller").body()).isEqualTo("caller null");
        }

        @ParameterizedTest
        @ValueSource(strings = {"/awx/books", "/awx/later", "/awx/books/1"})
        void cannotNameOrSeeWhatAccessHides(String path) {
            assertThat(get(path + "?page_count=412").status()).isEqualTo(200);
            assertThat(get(path + "?page_count=412", GUEST).status()).isEqualTo(400);
            assertThat(get(path, GUEST).body()).contains("Dune").doesNotContain("page_count");
        }

        @Test
        void cannotSeeItInOptionsEither() {
            assertThat(options("/manageiq/books").body()).contains("page_count");
            assertThat(options("/manageiq/books", GUEST).body())
                    .contains("title")
                    .doesNotContain("page_count");
        }

        @ParameterizedTest
        @ValueSource(strings = {"/nautobot/books", "/nautobot/later"})
        void hasKeysLookedUp(String path) {
            assertThat(get(path + "?author=sagan").ids()).containsExactly(3);
            assertThat(get(path + "?author=nobody").status()).isEqualTo(400);
        }
    }

    @Nested
    class OptionsAndHead {
        @ParameterizedTest
        @EnumSource(Dialect.class)
        void optionsDescribesTheCollection(Dialect dialect) {
            Answer answer = options(path(dialect, "books"));
            assertThat(answer.status()).isEqualTo(200);
            assertThat(answer.mediaType()).isEqualTo("application/json");
            assertThat(allowed(answer)).containsExactlyInAnyOrder("GET", "HEAD", "POST", "OPTIONS");
            assertThat(answer.body())
                    .isEqualTo(Responses.json(
                            Responses.options(dialect, BookFilters.schema(), RequestContext.defaults(), false)));
        }

        @Test
        void optionsListsChoicesForThoseWhoMayCreate() {
            assertThat(options("/nautobot/books/", Shop.ROLE_HEADER + ": editor")
                            .body())
                    .contains("SCIENCE");
            assertThat(options("/nautobot/books/").body()).doesNotContain("SCIENCE");
        }

        @Test
        void optionsNeitherParsesTheQueryNorCallsTheMethod() {
            assertThat(options("/awx/broken?titel=x").body())
                    .isEqualTo(options("/awx/books").body());
        }

        @ParameterizedTest
        @ValueSource(strings = {"/awx/books/1", "/unrelated"})
        void optionsDescribesNothingButLists(String path) {
            Answer answer = options(path);
            assertThat(answer.status()).isBetween(200, 204);
            assertThat(allowed(answer)).contains("GET");
            assertThat(answer.body()).doesNotContain("title", "no list");
        }

        @Test
        void aPreflightGetsNoDescription() {
            assertThat(options("/awx/books", "Origin: https://front.test", "Access-Control-Request-Method: GET")
                            .body())
                    .doesNotContain("title");
        }

        @ParameterizedTest
        @ValueSource(strings = {"/awx/books", "/awx/books?titel=x", "/awx/books/1", "/awx/books/9"})
        void headIsGetWithoutTheBody(String target) {
            Answer get = get(target);
            Answer head = client().send("HEAD", target);
            assertThat(head.status()).isEqualTo(get.status());
            assertThat(head.mediaType()).isEqualTo("application/json");
            assertThat(head.body()).isEmpty();
            assertThat(head.headers().get("Content-Length"))
                    .isIn(null, get.headers().get("Content-Length"));
        }

        private List<String> allowed(Answer answer) {
            return Stream.of(answer.headers().getOrDefault("Allow", "").split(",", -1))
                    .map(String::strip)
                    .toList();
        }
    }

    @Nested
    class SingleRows {
        @ParameterizedTest
        @ValueSource(strings = {"/awx/books/4", "/awx/books/4/"})
        void areSentWithNoEnvelope(String path) {
            assertJson(
                    get(path),
                    200,
                    """
                    {"id": 4, "title": "Élan", "page_count": 90, "author": null, "genre": "SCIENCE",
                     "url": "ROOT/awx/books/4/"}
                    """);
        }

        @ParameterizedTest
        @CsvSource({
            "awx, /detail, Not found.",
            "nautobot, /detail, Not found.",
            "manageiq, /error/kind, not_found",
            "concrete, /detail, Not found.",
            "bluecat, /code, ResourceNotFound"
        })
        void aMissingOrMalformedKeyGetsTheDialects404(String dialect, String pointer, String text) {
            for (String key : List.of("9", "x", "99999999999999999999")) {
                Answer answer = get("/" + dialect + "/books/" + key);
                assertThat(answer.status()).as(key).isEqualTo(404);
                assertThat(answer.json().at(pointer).asText()).as(key).isEqualTo(text);
            }
        }

        @Test
        void readTheQueryAsAListDoes() {
            assertThat(get("/awx/books/1?title=Dune").status()).isEqualTo(200);
            assertThat(get("/awx/books/1?title=Emma").status()).isEqualTo(404);
            assertThat(get("/awx/books/1?titel=Dune").status()).isEqualTo(400);
        }

        @ParameterizedTest
        @ValueSource(strings = {"/awx/summaries/1", "/awx/mapped/1"})
        void mayBeTheApplicationsOwnObjects(String path) {
            assertJson(get(path), 200, """
                    {"Id": 1, "ShortTitle": "Dune"}
                    """);
        }

        @ParameterizedTest
        @CsvSource({
            "/awx/ports, /results, /url",
            "/nautobot/ports, /results, /url",
            "/manageiq/ports?expand=resources, /resources, /href",
            "/concrete/ports, /results, /url",
            "/bluecat/ports, /data, /_links/self/href"
        })
        void aLinkWorksWhateverTextItsKeyHolds(String list, String rows, String link) {
            JsonNode all = get(list).json().at(rows);
            assertThat(all).hasSameSizeAs(Shop.PORTS);
            for (JsonNode row : all) {
                String url = row.at(link).asText();
                assertThat(client().follow(url).json()).as(url).isEqualTo(row);
            }
        }
    }

    @Test
    void otherEndpointsAreLeftAlone() {
        assertThat(get("/unrelated?titel=x").body()).isEqualTo("no list");
    }
}
