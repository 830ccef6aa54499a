package dev.filterable.webflux;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.filterable.contract.Answer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.codec.json.Jackson2JsonEncoder;
import org.springframework.web.reactive.config.WebFluxConfigurer;

/** Views and nested pages, with Spring Boot's own mapper and with one that would write a page's private fields. */
class JsonTest {
    static class OwnJackson2 implements WebFluxConfigurer {
        @Override
        @SuppressWarnings("removal") // Spring 7 deprecates Jackson 2, which is all that Spring 6 has.
        public void configureHttpMessageCodecs(ServerCodecConfigurer codecs) {
            ObjectMapper mapper =
                    new ObjectMapper().setVisibility(PropertyAccessor.FIELD, JsonAutoDetect.Visibility.ANY);
            codecs.customCodecs().register(new Jackson2JsonEncoder(mapper));
        }
    }

    @Test
    void withSpringBootsMapper() {
        assertJackson(List.of(Staff.class, ViewedStaff.class));
    }

    @Test
    void withAnOwnJackson2() {
        assertJackson(List.of(Staff.class, ViewedStaff.class, OwnJackson2.class));
    }

    static void assertJackson(List<Class<?>> beans) {
        try (Server server = Server.start(beans)) {
            assertPagesAreNeverWrittenRaw(server);
            assertThat(server.get("/no-view/in-map").json().at("/data/results/0"))
                    .hasToString("{\"id\":1,\"name\":\"Ann\",\"salary\":90001}");
            for (String path : List.of("/page", "/untyped", "/own-rows", "/in-map", "/plain")) {
                assertThat(server.get(path).body()).as(path).contains("Ann").doesNotContain("90001", "hunter2");
                assertThat(server.get(path + "?salary__gt=1").status()).as(path).isEqualTo(400);
            }
            Answer selfParsed = server.get("/self-parsed");
            assertThat(selfParsed.status()).isEqualTo(500);
            assertThat(selfParsed.body()).doesNotContain("90001");
        }
    }

    static void assertPagesAreNeverWrittenRaw(Server server) {
        assertThat(server.get("/no-view/own-rows").json().at("/results/0")).hasToString("{\"who\":\"Ann\"}");
        for (String accept : List.of("application/json", "text/event-stream", "application/x-ndjson")) {
            Answer stream = server.get("/no-view/in-stream", "Accept: " + accept);
            assertThat(stream.body()).as(accept).doesNotContain("Ann", "hunter2");
        }
    }
}
