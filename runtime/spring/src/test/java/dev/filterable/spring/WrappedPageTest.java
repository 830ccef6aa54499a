package dev.filterable.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.annotation.FilterSecret;
import dev.filterable.rest.Envelope;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** A page inside another object is written as its envelope. */
class WrappedPageTest {
    private static final String ENVELOPE =
            "{\"count\":2,\"next\":\"%s?page_size=1&page=2\",\"previous\":null,\"results\":"
                    + "[{\"id\":1,\"holder_name\":null,\"balance\":0.000000100000000000000000010}]}";

    @Filterable
    record Account(long id, @Nullable String holderName, BigDecimal balance, @FilterSecret String password) {}

    record Result<T>(int code, T data) {}

    record Report(ResultPage<Account> data) {}

    record Brief(long id) {}

    @RestController
    @Speaks(Dialect.AWX)
    static class Accounts {
        @GetMapping("/page")
        ResultPage<Account> page(ListQuery<Account> query) {
            return InMemory.list(
                    query,
                    List.of(
                            new Account(1, null, new BigDecimal("0.000000100000000000000000010"), "hunter2"),
                            new Account(2, "Bo", BigDecimal.ONE, "hunter2")));
        }

        @GetMapping("/map")
        Map<String, Object> map(ListQuery<Account> query) {
            return Map.of("data", page(query));
        }

        @GetMapping("/dto")
        Report dto(ListQuery<Account> query) {
            return new Report(page(query));
        }

        @GetMapping("/generic")
        Result<Envelope<Account>> generic(ListQuery<Account> query) {
            return new Result<>(0, briefs(query));
        }

        @GetMapping("/briefs")
        Envelope<Account> briefs(ListQuery<Account> query) {
            return Envelope.of(page(query)).withRows(account -> new Brief(account.id()));
        }
    }

    @RestControllerAdvice
    static class Wrapping implements ResponseBodyAdvice<Object> {
        @Override
        public boolean supports(MethodParameter returned, Class<? extends HttpMessageConverter<?>> converter) {
            return true;
        }

        @Override
        public Object beforeBodyWrite(
                Object body,
                MethodParameter returned,
                MediaType type,
                Class<? extends HttpMessageConverter<?>> converter,
                ServerHttpRequest request,
                ServerHttpResponse response) {
            if (body instanceof ResultPage<?> page) {
                response.getHeaders().set("X-Total", Long.toString(page.total()));
            }
            return switch (String.valueOf(request.getHeaders().getFirst("Wrap"))) {
                case "map" -> Map.of("data", body);
                case "record" -> new Result<>(0, body);
                case "text" -> "{\"sealed\":true}";
                default -> body;
            };
        }
    }

    private static void assertPagesAreWrapped(Server server) {
        Server.Response untouched = server.get("/page?page_size=1");
        String envelope = ENVELOPE.formatted("/page");
        assertThat(untouched.body()).isEqualTo(envelope);
        assertThat(untouched.headers()).containsEntry("X-Total", "2");

        Server.Response inMap = server.get("/page?page_size=1", "Wrap: map");
        assertThat(inMap.body()).isEqualTo("{\"data\":" + envelope + "}");
        assertThat(inMap.headers()).containsEntry("Content-Type", "application/json");
        assertThat(server.get("/page?page_size=1", "Wrap: record").body())
                .isEqualTo("{\"code\":0,\"data\":" + envelope + "}");
        assertThat(server.get("/page", "Wrap: text").body()).isEqualTo("{\"sealed\":true}");

        for (String path : List.of("/map", "/dto")) {
            assertThat(server.get(path + "?page_size=1").body())
                    .isEqualTo("{\"data\":" + ENVELOPE.formatted(path) + "}");
        }
        String briefs = "{\"code\":0,\"data\":{\"count\":1,\"next\":null,\"previous\":null,\"results\":[{\"id\":2}]}}";
        assertThat(server.get("/generic?id=2").body()).isEqualTo(briefs);
        assertThat(server.get("/briefs?id=2", "Wrap: record").body()).isEqualTo(briefs);
    }

    @ParameterizedTest
    @MethodSource("dev.filterable.spring.Mapper#all")
    void theWrapperHoldsTheRealEnvelope(Mapper mapper) {
        try (Server server = mapper.start(List.of(Accounts.class, Wrapping.class))) {
            assertPagesAreWrapped(server);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.filterable.spring.Mapper#jacksons")
    void aMapperThatReadsPrivateFieldsDumpsNoRow(Mapper mapper) {
        try (Server server = mapper.start(
                List.of(Accounts.class, Wrapping.class),
                mapper.setting("visibility.field=any"),
                mapper.setting("default-property-inclusion=non_null"))) {
            assertPagesAreWrapped(server);
        }
    }

    @Test
    void aMapperThatSpringBootDidNotBuildWritesTheEnvelopeToo() {
        try (Server server = Server.start(List.of(Accounts.class, Wrapping.class, NeighbourTest.OwnMvcSetup.class))) {
            assertPagesAreWrapped(server);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.filterable.spring.Mapper#jacksons")
    void aWrappedPageKeepsItsView(Mapper mapper) {
        try (Server server = mapper.start(List.of(Staff.class, Wrapping.class))) {
            for (String path : List.of("/awx/page", "/awx/own-rows")) {
                assertThat(server.get(path, "Wrap: map").body())
                        .isEqualTo("{\"data\":" + server.get(path).body() + "}")
                        .contains("Ann")
                        .doesNotContain("salary");
            }
        }
    }
}
