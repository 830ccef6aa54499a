package dev.filterable.webflux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.KeyLookup;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.annotation.FilterField;
import dev.filterable.contract.Answer;
import dev.filterable.rest.Envelope;
import dev.filterable.spring.ReactiveCreatePermission;
import dev.filterable.spring.ReactiveRequestContextCustomizer;
import dev.filterable.spring.Speaks;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringBootVersion;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

/** Everything that the starter calls here blocks, and every result arrives on a thread that must not. */
class EventLoopTest {
    private static Server server;

    @Filterable
    record Owner(long id, @FilterField(naturalKey = true) String slug) {}

    @Filterable
    record Boat(long id, Owner owner) {
        /** Stands for a relation that loads lazily. */
        @Override
        public Owner owner() {
            return BlockingCalls.slowly(owner);
        }
    }

    private static final List<Owner> OWNERS = List.of(new Owner(1, "ann"), new Owner(2, "bo"));
    private static final List<Boat> BOATS = List.of(new Boat(7, OWNERS.get(0)), new Boat(8, OWNERS.get(1)));

    private static <T> Mono<T> onNonBlockingThread(T value) {
        return Mono.delay(Duration.ofMillis(5)).thenReturn(value);
    }

    @RestController
    @Speaks(Dialect.NAUTOBOT)
    static class Boats {
        @Bean
        ReactiveRequestContextCustomizer slowLookups() {
            KeyLookup keys = InMemory.keys(schema -> BlockingCalls.slowly(OWNERS));
            return (context, exchange) -> onNonBlockingThread(
                    context.withKeys(keys).withCustomFields(schema -> BlockingCalls.slowly(List.of())));
        }

        @Bean
        ReactiveCreatePermission everyoneCreates() {
            return (exchange, schema) -> onNonBlockingThread(true);
        }

        @GetMapping("/bare")
        ResultPage<Boat> bare(ListQuery<Boat> query) {
            return InMemory.list(query, BOATS);
        }

        @GetMapping("/mono")
        Mono<ResultPage<Boat>> mono(ListQuery<Boat> query) {
            return onNonBlockingThread(bare(query));
        }

        @GetMapping("/entity")
        Mono<ResponseEntity<ResultPage<Boat>>> entity(ListQuery<Boat> query) {
            return mono(query).map(ResponseEntity::ok);
        }

        @GetMapping("/entity-of-mono")
        ResponseEntity<Mono<ResultPage<Boat>>> entityOfMono(ListQuery<Boat> query) {
            return ResponseEntity.ok(mono(query));
        }

        @GetMapping("/untyped")
        Mono<?> untyped(ListQuery<Boat> query) {
            return mono(query);
        }

        @GetMapping("/own-rows")
        Mono<Envelope<Boat>> ownRows(ListQuery<Boat> query) {
            return onNonBlockingThread(Envelope.of(bare(query)).withRows(BlockingCalls::slowly));
        }

        @GetMapping("/in-map")
        Mono<Map<String, Object>> inMap(ListQuery<Boat> query) {
            return mono(query).map(page -> Map.of("page", page));
        }

        @GetMapping("/careless")
        String careless() {
            return BlockingCalls.slowly("slept");
        }
    }

    @BeforeAll
    static void start() {
        server = Server.start(List.of(Boats.class));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @AfterEach
    void nothingBlocked() {
        assertThat(BlockingCalls.take()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/bare", "/mono", "/entity", "/entity-of-mono", "/untyped", "/own-rows"})
    void keysAreLookedUpAndRowsRenderedOnAWorkerThread(String path) {
        Answer answer = server.get(path + "?owner=bo");
        assertThat(answer.ids()).containsExactly(8);
        assertThat(answer.json().at("/results/0/owner/slug").asText()).isEqualTo("bo");
        assertThat(server.get(path + "?owner=nobody").status()).isEqualTo(400);
    }

    @Test
    void soIsAPageInsideAnotherObject() {
        assertThat(server.get("/in-map?owner=bo")
                        .json()
                        .at("/page/results/0/owner/slug")
                        .asText())
                .isEqualTo("bo");
    }

    @Test
    void soIsTheAnswerToOptions() {
        assertThat(server.send("OPTIONS", "/mono").body()).contains("Boat List", "POST");
    }

    @Test
    void otherMethodsStayOnTheEventLoopWhereBlockingIsNoticed() {
        assertThat(server.get("/careless").body()).isEqualTo("slept");
        assertThat(BlockingCalls.take()).singleElement().asString().contains("Thread.sleep", "reactor-http");
    }

    @Test
    void theApplicationHasNoServletApi() {
        assertThat(ClassUtils.isPresent("jakarta.servlet.Servlet", null)).isFalse();
    }

    @Test
    void theTestsRunOnTheSpringBootThatTheBuildNames() {
        String expected = System.getProperty("expected.boot");
        assumeTrue(expected != null, "Only Maven names a version.");
        assertThat(SpringBootVersion.getVersion()).isEqualTo(expected);
    }
}
