package dev.filterable.webflux;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.contract.Answer;
import dev.filterable.contract.Book;
import dev.filterable.contract.BookFilters;
import dev.filterable.contract.Shop;
import dev.filterable.contract.TinyDialect;
import dev.filterable.spring.ByKey;
import dev.filterable.spring.Speaks;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

/** The starter beside an application's exception handlers, a proxy's headers and springdoc. */
class NeighbourTest {
    private static Server server;

    @RestController
    @Speaks(Dialect.NAUTOBOT)
    static class WithCatchAll {
        @GetMapping("/books")
        Mono<ResultPage<Book>> books(ListQuery<Book> query, @RequestParam Optional<String> lang) {
            return Mono.just(Shop.books(query));
        }

        @GetMapping("/books/{id}")
        Mono<ResultPage<Book>> book(@ByKey ListQuery<Book> query) {
            return Mono.fromCallable(() -> Shop.books(query));
        }

        @GetMapping("/tiny/books/{id}")
        ResultPage<Book> tiny(@ByKey @Speaks(named = TinyDialect.NAME) ListQuery<Book> query) {
            return Shop.books(query);
        }

        @GetMapping("/self-parsed")
        ResultPage<Book> selfParsed(ServerHttpRequest request) {
            return Shop.books(BookFilters.parse(Dialect.AWX, request.getURI().getRawQuery()));
        }

        @GetMapping("/broken")
        Mono<ResultPage<Book>> broken(ListQuery<Book> query) {
            return Mono.fromCallable(Shop::broken);
        }

        @ExceptionHandler
        ResponseEntity<String> caught(Exception thrown) {
            return ResponseEntity.internalServerError().body("caught " + thrown.getMessage());
        }
    }

    @RestController
    @Speaks(Dialect.AWX)
    static class WithOwnHandler {
        @GetMapping("/own/books")
        Mono<ResultPage<Book>> books(ListQuery<Book> query) {
            return Mono.fromCallable(() -> Shop.books(query));
        }

        @ExceptionHandler
        ResponseEntity<String> refused(InvalidFilterException fault) {
            return ResponseEntity.status(422)
                    .body("mine " + fault.problems().get(0).code());
        }
    }

    @BeforeAll
    static void start() {
        server = Server.start(
                List.of(WithCatchAll.class, WithOwnHandler.class),
                "springdoc.api-docs.enabled=true",
                "filterable.openapi-groups=tiny",
                "server.forward-headers-strategy=framework",
                "server.request.header.forwarded.use-prefix=true");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @CsvSource({"/books?titel=x, 400", "/books/9, 404", "/tiny/books/9, 404", "/self-parsed?titel=x, 400"})
    void theControllersOwnCatchAllDoesNotGetABadQuery(String target, int status) {
        Answer answer = server.get(target);
        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.json().isObject()).isTrue();
    }

    @Test
    void itGetsEveryOtherException() {
        assertThat(server.get("/broken").body()).isEqualTo("caught broken");
    }

    @Test
    void aHandlerThatNamesTheExceptionTakesOver() {
        assertThat(server.get("/own/books?titel=x").body()).isEqualTo("mine UNKNOWN_FIELD");
        assertThat(server.get("/own/books?page=9").body()).isEqualTo("mine PAGE_NOT_FOUND");
    }

    @Test
    void aPageThatTheMethodParsedItselfHasItsEnvelope() {
        assertThat(server.get("/self-parsed?id=2").ids()).containsExactly(2);
    }

    @Test
    void linksFollowATrustedProxyAndTheQueryIsUntouched() {
        JsonNode page = server.get(
                        "/books?limit=1&title=C%2B%2B;+a%3Db%26c&title=Dune",
                        "X-Forwarded-Proto: https", "X-Forwarded-Host: front.test", "X-Forwarded-Prefix: /api")
                .json();
        assertThat(page.path("count").asInt()).isEqualTo(2);
        assertThat(page.path("next").asText()).startsWith("https://front.test/api/books?");
        assertThat(page.at("/results/0/url").asText()).isEqualTo("https://front.test/api/books/1");
    }

    @Test
    void springdocHasTheGeneratedOperations() {
        JsonNode document = server.get("/v3/api-docs").json();
        JsonNode list = document.at("/paths/~1books/get");
        assertThat(list.path("parameters").findValuesAsText("name"))
                .contains("lang", "title__ic", "limit")
                .doesNotContain("query");
        assertThat(list.at("/responses/200").findValuesAsText("$ref"))
                .containsExactly("#/components/schemas/NautobotBookPage");
        assertThat(document.at("/components/schemas/NautobotBookRow/properties").has("url"))
                .isTrue();
        assertThat(document.at("/components/schemas").toString()).doesNotContain("\"supplier\"", "ResultPage");
        assertThat(server.get("/v3/api-docs/tiny").json().path("paths").fieldNames())
                .toIterable()
                .containsExactly("/tiny/books/{id}");
    }
}
