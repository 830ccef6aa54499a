package dev.filterable.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.contract.TinyDialect;
import dev.filterable.rest.Envelope;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** What the web contract does not ask of a plug-in dialect: single rows, OpenAPI and method security. */
class PlugInDialectTest {
    private static Server server;

    @RestController
    @Speaks(
            named = {TinyDialect.NAME, "awx"},
            pathVariable = "dialect")
    static class Books {
        @GetMapping("/{dialect}/books")
        ResultPage<Book> books(ListQuery<Book> query, @RequestParam(defaultValue = "en") String lang) {
            return InMemory.list(query, Book.ALL);
        }

        @GetMapping("/{dialect}/books/{number}")
        ResultPage<Book> book(@ByKey("number") ListQuery<Book> query) {
            return InMemory.list(query, Book.ALL);
        }

        @GetMapping("/{dialect}/titles")
        Envelope<Book> titles(ListQuery<Book> query) {
            return Envelope.of(InMemory.list(query, Book.ALL)).withRows(Book::title);
        }

        @GetMapping("/{dialect}/guarded")
        @PreAuthorize("hasRole('ADMIN')")
        ResultPage<Book> guarded(ListQuery<Book> query) {
            return InMemory.list(query, Book.ALL);
        }
    }

    @BeforeAll
    static void start() {
        server = Vault.start(
                List.of(Books.class), "springdoc.api-docs.enabled=true", "filterable.openapi-groups=tiny,AWX");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void servesSingleRows() {
        assertThat(server.get("/tiny/books/2").json().path("title").asText()).isEqualTo("Dune Messiah");
        Server.Response missing = server.get("/tiny/books/9");
        assertThat(missing.status()).isEqualTo(404);
        assertThat(missing.headers()).containsEntry("Content-Type", "application/problem+json");
    }

    @Test
    void letsOwnParametersThroughAndAnswersOptions() {
        assertThat(server.get("/tiny/books?lang=fr&id=1").ids()).containsExactly(1);
        assertThat(server.send("OPTIONS", "/tiny/books").json().path("name").asText())
                .isEqualTo("Book List");
    }

    @Test
    void parsesAfterMethodSecurity() {
        assertThat(server.get("/tiny/guarded?titel=x", Vault.GUEST).status()).isEqualTo(403);
        assertThat(server.send("OPTIONS", "/tiny/guarded", Vault.GUEST).status())
                .isEqualTo(403);
        assertThat(server.get("/tiny/guarded?titel=x", Vault.ADMIN).status()).isEqualTo(400);
        assertThat(server.get("/tiny/guarded?title=Dune", Vault.ADMIN).ids()).containsExactly(1);
    }

    @Test
    void isDocumentedInItsOwnGroup() {
        JsonNode document = server.get("/v3/api-docs/tiny").json();
        assertThat(document.path("paths").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder("/tiny/books", "/tiny/books/{number}", "/tiny/titles", "/tiny/guarded");
        assertThat(document.at("/paths/~1tiny~1books~1{number}/get/parameters").findValuesAsText("name"))
                .contains("number");
        assertThat(document.at("/paths/~1tiny~1books/get/responses/400/content").has("application/problem+json"))
                .isTrue();
        JsonNode schemas = document.at("/components/schemas");
        assertThat(schemas.path("TinyBookPage").toString()).contains("TinyBookRow");
        assertThat(schemas.path("TinyBookEnvelope").toString()).contains("as the application renders it");
    }

    @Test
    void theApplicationHasNoReactor() {
        assumeTrue(System.getProperty("expected.boot") != null, "Only Maven leaves it out.");
        assertThat(ClassUtils.isPresent("reactor.core.publisher.Mono", null)).isFalse();
    }
}
