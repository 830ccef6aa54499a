package dev.filterable.spring;

import static dev.filterable.spring.Vault.ADMIN;
import static dev.filterable.spring.Vault.ANONYMOUS;
import static dev.filterable.spring.Vault.GUEST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.Access;
import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.Naming;
import dev.filterable.PagingStyle;
import dev.filterable.ResultPage;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Bean;
import org.springframework.data.domain.Pageable;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

class ContractFirstTest {
    private static Server server;

    interface Public {}

    interface Internal extends Public {}

    @Filterable
    @JsonView(Public.class)
    record Clerk(long id, String name, @JsonView(Internal.class) int salary) {}

    @RestController
    @Speaks(Dialect.AWX)
    static class Unguarded {
        private final ListQueries queries;

        Unguarded(ListQueries queries) {
            this.queries = queries;
        }

        @GetMapping("/{dialect}/books")
        @Speaks(pathVariable = "dialect")
        @ListQueryOf(Book.class)
        ResultPage<Book> books() {
            return InMemory.list(queries.current(Book.class), Book.ALL);
        }

        @GetMapping("/clerks")
        @JsonView(Public.class)
        @ListQueryOf(Clerk.class)
        List<Clerk> clerks() {
            return InMemory.list(queries.current(Clerk.class), List.of(new Clerk(1, "Ann", 100)))
                    .rows();
        }

        @GetMapping("/java-books")
        @Speaks(naming = Naming.CAMEL_CASE, paging = PagingStyle.SPRING_DATA)
        @ListQueryOf(Book.class)
        ResultPage<Book> javaBooks() {
            return InMemory.list(queries.current(Book.class), Book.ALL);
        }

        @GetMapping("/twice")
        @ListQueryOf(Book.class)
        List<Integer> twice() {
            return List.of(
                    queries.current(Book.class).paging().limit(),
                    queries.current(Book.class).paging().limit());
        }

        @GetMapping("/other-type")
        @ListQueryOf(Book.class)
        String otherType() {
            return queries.current(Clerk.class).toString();
        }

        @GetMapping("/not-annotated")
        String notAnnotated() {
            return queries.current(Book.class).toString();
        }

        @ExceptionHandler
        String explain(IllegalStateException misuse) {
            return misuse.getMessage();
        }
    }

    /** Its method never asks for the query, so the Pageable alone must be the caller's own. */
    @RestController
    @PreAuthorize("isAuthenticated()")
    static class PageableAlone {
        @GetMapping("/order")
        @ListQueryOf(Book.class)
        public String order(Pageable pageable) {
            return pageable.getSort().toString();
        }
    }

    static class Rules {
        static final AtomicInteger RUNS = new AtomicInteger();

        @Bean
        RequestContextCustomizer counting() {
            return (context, request) -> {
                RUNS.incrementAndGet();
                return context;
            };
        }

        @Bean
        RequestContextCustomizer pageCountsForAdmins() {
            Access others = Access.all().without(BookFilters.PAGE_COUNT);
            return (context, request) -> request.isUserInRole("ADMIN") ? context : context.withAccess(others);
        }
    }

    @BeforeAll
    static void start() {
        server = Vault.start(
                List.of(DeedsController.class, Unguarded.class, PageableAlone.class, Rules.class),
                "springdoc.api-docs.enabled=true");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void forgetCalls() {
        Vault.forgetCalls();
        Rules.RUNS.set(0);
    }

    private static List<String> headlines(String target, String... headers) {
        Server.Response response = server.get(target, headers);
        assertThat(response.status()).as(response.body()).isEqualTo(200);
        return response.json().findValuesAsText("headline");
    }

    @Test
    void filtersOrdersAndPagesInTheDefaultDialect() {
        assertThat(headlines("/api/deeds", ADMIN)).containsExactly("Lease", "Offer", "Loan");
        assertThat(headlines("/api/deeds?headline__isw=l&sort=-id", ADMIN)).containsExactly("Loan", "Lease");
        assertThat(headlines("/api/deeds?limit=1&offset=1", ADMIN)).containsExactly("Offer");
    }

    @Test
    void theInterfacesOwnParametersPassAndAreDecodedLeniently() {
        assertThat(headlines("/api/deeds?x-mark=100%&id=2", ADMIN)).containsExactly("Offer100%");
    }

    @Test
    void keysAreLookedUp() {
        assertThat(headlines("/api/deeds?org=acme", ADMIN)).containsExactly("Lease");

        Server.Response unknown = server.get("/api/deeds?org=nobody", ADMIN);
        assertThat(unknown.status()).isEqualTo(400);
        assertThat(unknown.json().has("org")).isTrue();
    }

    @Test
    void customizersSetSettingsAndAccess() {
        assertThat(headlines("/api/deeds", ADMIN, "X-Page-Size: 2")).containsExactly("Lease", "Offer");
        assertThat(server.get("/awx/books?page_count__gt=300", ADMIN).ids()).containsExactly(1);
        assertThat(server.get("/awx/books?page_count__gt=300", GUEST).status()).isEqualTo(400);
    }

    @Test
    void errorsHaveTheFormOfTheRequestsDialect() {
        assertThat(server.get("/api/deeds?headlin=x", ADMIN)
                        .json()
                        .at("/headlin/0")
                        .asText())
                .isEqualTo("Unknown filter field");
        assertThat(server.get("/awx/books?titel=x").json().has("detail")).isTrue();
        assertThat(server.get("/bluecat/books?filter=titel:'x'").json().has("code"))
                .isTrue();
        assertThat(server.get("/odata/books").status()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource({
        "GET, /api/deeds?headlin=x",
        "GET, /api/deeds?org=nobody",
        "GET, /api/deeds/9",
        "GET, /api/paged-deeds?sort=x",
        "OPTIONS, /api/deeds"
    })
    void methodSecurityComesBeforeAnythingThatNamesAField(String method, String target) {
        Server.Response guest = server.send(method, target, GUEST);

        assertThat(guest.status()).isEqualTo(403);
        assertThat(guest.body()).doesNotContain("headline");
        assertThat(server.send(method, target, ANONYMOUS).status()).isEqualTo(401);
        assertThat(Vault.Statements.SEEN).isEmpty();
    }

    @Test
    void optionsDescribesTheCollectionToThoseWhoMayListIt() {
        assertThat(server.send("OPTIONS", "/api/deeds", ADMIN).body()).contains("headline");
    }

    @Test
    void aSingleRowIsFoundByTheKeyInItsPath() {
        assertThat(headlines("/api/deeds/3", ADMIN)).containsExactly("Loan");

        Server.Response missing = server.get("/api/deeds/9", ADMIN);
        assertThat(missing.status()).isEqualTo(404);
        assertThat(missing.json().has("detail")).isTrue();
    }

    @Test
    void anEndpointChoosesItsNamingAndPaging() {
        assertThat(server.get("/java-books?pageCount__gt=50&sort=pageCount,desc&size=2&page=1", ADMIN)
                        .ids())
                .containsExactly(4);
    }

    @Test
    void aPageableAgreesWithTheQueryFromTheBean() {
        Server.Response page = server.get("/api/paged-deeds?sort=headline,desc", ADMIN, "X-Page-Size: 2");

        assertThat(page.json().findValuesAsText("headline")).containsExactly("Offer", "Loan");
        assertThat(page.headers())
                .containsEntry("X-Pageable", "2 headline: DESC,id: ASC")
                .containsEntry("X-Total-Count", "3");
        assertThat(Rules.RUNS).hasValue(1);
        assertThat(headlines("/api/paged-deeds?org=1", ADMIN))
                .as("a number that is a natural key")
                .containsExactly("Loan");
        assertThat(server.get("/api/paged-deeds?org=nobody", ADMIN).status()).isEqualTo(400);
    }

    @Test
    void aPageableHasOnlyAnOrderThatTheCallerMayUse() {
        assertThat(server.get("/order?sort=page_count", ADMIN).body()).startsWith("pageCount: ASC");
        assertThat(server.get("/order?sort=page_count", GUEST).status()).isEqualTo(400);
    }

    @Test
    void aViewHidesMembersFromFilters() {
        assertThat(server.get("/clerks?name=Ann").body()).isEqualTo("[{\"id\":1,\"name\":\"Ann\"}]");
        assertThat(server.get("/clerks?salary__gt=1").status()).isEqualTo(400);
    }

    @Test
    void aRequestIsParsedOnce() {
        assertThat(server.get("/twice?page_size=3").body()).isEqualTo("[3,3]");
        assertThat(Rules.RUNS).hasValue(1);
    }

    @Test
    void aMisuseNamesItsFix() {
        assertThat(server.get("/other-type").body()).contains("otherType() lists " + Book.class.getName());
        assertThat(server.get("/not-annotated").body()).contains("Add @ListQueryOf(Book.class)");
        assertThatThrownBy(() -> server.context().getBean(ListQueries.class).current(Book.class))
                .hasMessageContaining("a thread that serves no request");
    }

    @Test
    void theDocumentAddsTheFiltersToWhatTheInterfaceDeclares() {
        JsonNode paths = server.get("/v3/api-docs").json().get("paths");
        JsonNode list = paths.get("/api/deeds").get("get");

        assertThat(list.get("operationId").asText()).isEqualTo("listDeeds");
        assertThat(list.get("summary").asText()).isEqualTo("Lists deeds");
        assertThat(list.get("parameters").findValuesAsText("name"))
                .startsWith("x-mark")
                .contains("headline__ic", "org", "limit");
        assertThat(list.at("/responses/200").findValuesAsText("$ref")).containsExactly("#/components/schemas/DeedDto");
        assertThat(list.at("/responses/400").findValuesAsText("$ref"))
                .containsExactly("#/components/schemas/NautobotError");
        assertThat(paths.get("/api/deeds/{deedId}").at("/get/parameters").findValuesAsText("name"))
                .containsExactly("deedId");
        assertThat(paths.get("/api/paged-deeds").at("/get/parameters").findValuesAsText("name"))
                .contains("page", "size", "sort", "headline__ic")
                .doesNotContain("limit", "offset")
                .doesNotHaveDuplicates();
        assertThat(paths.get("/clerks").toString()).contains("name__icontains").doesNotContain("salary");
    }
}
