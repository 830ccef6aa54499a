package dev.filterable.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.Access;
import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.rest.Envelope;
import dev.filterable.spring.jpa.JpaBackEndCustomizer;
import jakarta.persistence.Id;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Single rows and links, behind Spring Security's firewall, a context path and a servlet path. */
class SingleRowTest {
    private static final String ROOT = "/shop/api";
    private static final String URL = "http://shop.test" + ROOT;

    private static Server server;

    @Filterable
    record Port(@Id String name) {}

    @RestController
    @Speaks(pathVariable = "dialect")
    static class Ports {
        static final List<Port> ALL = Stream.of(
                        "eth0/1", "a b+c", "v1.json", ".", "..", "", "Élan 😀", "50%", "a;b", "a\\b", "~2F", "?#",
                        "a\nb")
                .map(Port::new)
                .toList();

        @GetMapping("/{dialect}/ports")
        ResultPage<Port> all(ListQuery<Port> query) {
            return InMemory.list(query, ALL);
        }

        @GetMapping("/{dialect}/ports/{name}")
        ResultPage<Port> one(@ByKey("name") ListQuery<Port> query) {
            return InMemory.list(query, ALL);
        }
    }

    @RestController
    static class Books {
        @GetMapping({"/v1/books", "/v2/books", "/rooms/{room}/books"})
        ResultPage<Book> all(ListQuery<Book> query) {
            return InMemory.list(query, Book.ALL);
        }

        @GetMapping({"/v1/books/{id}", "/v2/books/{id:\\d{1,9}}/détail", "/rooms/{room}/books/{id}"})
        ResultPage<Book> one(@ByKey ListQuery<Book> query) {
            return InMemory.list(query, Book.ALL);
        }

        @GetMapping("/awx-books")
        ResultPage<Book> inAnotherDialect(@Speaks(Dialect.AWX) ListQuery<Book> query) {
            return InMemory.list(query, Book.ALL);
        }

        @DeleteMapping("/awx-books/{id}")
        String delete(@ByKey @Speaks(Dialect.AWX) ListQuery<Book> query) {
            return InMemory.list(query, Book.ALL).rows().get(0).title();
        }

        @GetMapping("/summaries/{id}")
        Envelope<Book> summary(@ByKey @Speaks(Dialect.BLUECAT) ListQuery<Book> query) {
            return Envelope.of(InMemory.list(query, Book.ALL)).withRows(Shop.Summary::of);
        }

        @GetMapping("/elsewhere")
        Envelope<Book> elsewhere(ListQuery<Book> query) {
            return Envelope.of(InMemory.list(query, Book.ALL)).withRowUrls((schema, key) -> "https://b.test/" + key);
        }
    }

    @RestController
    static class Employees {
        @GetMapping("/employees/{id}")
        @JsonView(Staff.Public.class)
        ResultPage<Staff.Employee> one(@ByKey ListQuery<Staff.Employee> query) {
            return InMemory.list(query, Staff.ALL);
        }

        @GetMapping("/names")
        @JsonView(Staff.Names.class)
        ResultPage<Staff.Employee> names(ListQuery<Staff.Employee> query) {
            return InMemory.list(query, Staff.ALL);
        }
    }

    @RestController
    @RequestMapping("/vault")
    static class Guarded {
        private final Vault.Deeds deeds;

        Guarded(Vault.Deeds deeds) {
            this.deeds = deeds;
        }

        @GetMapping("/deeds/{id}")
        @PreAuthorize("hasRole('ADMIN')")
        ResultPage<Vault.Deed> deed(@ByKey ListQuery<Vault.Deed> query) {
            return deeds.list(query);
        }

        @GetMapping("/orgs/{id}")
        ResultPage<Vault.Org> org(@ByKey ListQuery<Vault.Org> query) {
            return deeds.list(query);
        }

        @Bean
        static JpaBackEndCustomizer announcedOnly() {
            return jpa -> jpa.withVisible(Vault.Org.class, (org, query, cb) -> cb.isTrue(org.get("announced")));
        }

        @Bean
        static RequestContextCustomizer withoutOrgKeys() {
            Access access = Access.all().without(Vault_OrgFilters.ID);
            return (context, request) -> request.getHeader("X-No-Keys") == null ? context : context.withAccess(access);
        }
    }

    @BeforeAll
    static void start() {
        server = Vault.start(
                List.of(Ports.class, Books.class, Employees.class, Guarded.class),
                "filterable.max-depth=3",
                "server.servlet.context-path=/shop",
                "spring.mvc.servlet.path=/api",
                "server.forward-headers-strategy=framework",
                "server.request.header.forwarded.use-prefix=true",
                "springdoc.api-docs.enabled=true");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static Server.Response get(String path, String... headers) {
        return server.get(ROOT + path, headers);
    }

    @ParameterizedTest
    @CsvSource({
        "awx/ports, /results, /url",
        "nautobot/ports, /results, /url",
        "manageiq/ports?expand=resources, /resources, /href",
        "concrete/ports, /results, /url",
        "bluecat/ports, /data, /_links/self/href"
    })
    void aLinkWorksWhateverTextItsKeyHolds(String list, String rows, String link) {
        JsonNode all = get("/" + list).json().at(rows);
        assertThat(all).hasSameSizeAs(Ports.ALL);
        for (JsonNode row : all) {
            String path = URI.create(row.at(link).asText()).normalize().getRawPath();
            assertThat(server.get(path).json()).as(path).isEqualTo(row);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/v1/books, /v1/books/1",
        "/v2/books, /v2/books/1/d%C3%A9tail",
        "/rooms/a%20b/books, /rooms/a%20b/books/1"
    })
    void aRowLinksToTheNearestEndpoint(String list, String link) {
        assertThat(get(list).json().at("/results/0/url").asText()).isEqualTo(URL + link);
        assertThat(get(link).json().get("url").asText()).isEqualTo(URL + link);
    }

    @Test
    void aLinkStartsAsThePagesLinksDoBehindAProxy() {
        JsonNode page = get(
                        "/v1/books?limit=1",
                        "X-Forwarded-Proto: https",
                        "X-Forwarded-Host: front.test",
                        "X-Forwarded-Prefix: /store")
                .json();
        String next = page.get("next").asText();
        assertThat(next).startsWith("https://front.test/");
        assertThat(page.at("/results/0/url").asText()).isEqualTo(next.replaceFirst("\\?.*", "/1"));
    }

    @Test
    void onlyAGetInTheSameDialectIsLinkedTo() {
        assertThat(get("/awx-books").json().at("/results/0").fieldNames())
                .toIterable()
                .containsExactly("id", "title", "page_count", "genre");
    }

    @Test
    void theApplicationsOwnRowsAndUrlsStay() {
        assertThat(get("/summaries/1").body()).isEqualTo("{\"id\":1,\"shortTitle\":\"Dune\",\"pageCount\":412}");
        assertThat(get("/summaries/9").json().get("code").asText()).isEqualTo("ResourceNotFound");
        assertThat(get("/elsewhere").json().at("/results/0/url").asText()).isEqualTo("https://b.test/1");
    }

    @Test
    void aViewAppliesToTheRowAndToNestedRows() {
        assertThat(get("/employees/1?depth=3").body())
                .contains("Ann", "Red", URL + "/employees/1")
                .doesNotContain("90001", "70007", "Elm");
        assertThat(get("/employees/1?salary__gt=1").status()).isEqualTo(400);
        assertThat(get("/names?depth=0").body()).contains("Ann", "Red").doesNotContain("url", "\"id\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "99", "x", "1?colour=red"})
    void aRefusedCallerLearnsNothingOfAKey(String key) {
        Vault.forgetCalls();
        assertThat(get("/vault/deeds/" + key, Vault.GUEST).status()).isEqualTo(403);
        assertThat(Vault.Statements.SEEN).isEmpty();
    }

    @Test
    void anAllowedCallerGetsTheRowOrThe404() {
        assertThat(get("/vault/deeds/1", Vault.ADMIN).json().at("/org/url").asText())
                .isEqualTo(URL + "/vault/orgs/1");
        assertThat(get("/vault/deeds/x", Vault.ADMIN).status()).isEqualTo(404);
        assertThat(get("/vault/deeds/1?colour=red", Vault.ADMIN).status()).isEqualTo(400);
    }

    @Test
    void aHiddenRowIsAsMissingAsAnyOther() {
        Server.Response missing = get("/vault/orgs/99");
        assertThat(missing.status()).isEqualTo(404);
        assertThat(get("/vault/orgs/2").body()).isEqualTo(missing.body());
        assertThat(get("/vault/deeds/2?depth=1", Vault.ADMIN).json().get("org").isNull())
                .isTrue();
    }

    @Test
    void aCustomizerThatHidesTheKeyHidesTheLinkAndTheRow() {
        assertThat(get("/vault/orgs/1").status()).isEqualTo(200);
        assertThat(get("/vault/orgs/1", "X-No-Keys: yes").status()).isEqualTo(404);
        assertThat(get("/vault/deeds/1", Vault.ADMIN, "X-No-Keys: yes").json().get("org"))
                .hasToString("{\"slug\":\"acme\"}");
    }

    @Test
    void springdocDescribesTheRowAndOnlyTheLinksThatAreServed() {
        JsonNode api = get("/v3/api-docs").json();
        JsonNode port = api.get("paths").get("/awx/ports/{name}").get("get");
        assertThat(port.get("operationId").asText()).isEqualTo("awxGetPort");
        assertThat(port.get("parameters")).hasSize(1);
        assertThat(port.at("/parameters/0/name").asText()).isEqualTo("name");
        assertThat(port.get("responses").fieldNames()).toIterable().containsExactly("200", "400", "404");
        JsonNode schemas = api.at("/components/schemas");
        assertThat(schemas.at("/AwxPortRow/properties").has("url")).isTrue();
        assertThat(schemas.at("/NautobotOrgBrief/properties").has("url")).isTrue();
        assertThat(schemas.at("/AwxBookRow/properties").fieldNames())
                .toIterable()
                .containsExactly("id", "title", "page_count", "genre");
        assertThat(api.get("paths")
                        .get("/summaries/{id}")
                        .at("/get/responses/200")
                        .toString())
                .contains("as the application renders it");
    }
}
