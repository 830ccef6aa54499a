package dev.filterable.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.spring.autoconfigure.FilterableAutoConfiguration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.converter.Converter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport;

/** How the starter gets on with the rest of an application. */
class NeighbourTest {
    private static final List<String> REQUESTS = List.of(
            "GET /summary?title=a%20b",
            "GET /summary?title=5%",
            "GET /summary?title=%FF",
            "GET /summary?title=[x]",
            "GET /broken",
            "GET /missing",
            "GET /post-only",
            "OPTIONS /summary");

    @Configuration(proxyBeanMethods = false)
    static class OwnMvcSetup extends WebMvcConfigurationSupport {}

    private static List<String> behaviourOf(Server server) {
        List<String> seen = new ArrayList<>();
        for (String request : REQUESTS) {
            for (String accept : List.of("*/*", "text/csv")) {
                String[] words = request.split(" ", 2);
                Server.Response response = server.send(words[0], words[1], "Accept: " + accept);
                seen.add(request + ": " + response.status() + " "
                        + response.headers().get("Content-Type") + response.timelessBody());
            }
        }
        for (Class<?> type : List.of(ConversionService.class, Converter.class, HttpMessageConverter.class)) {
            seen.addAll(List.of(server.context().getBeanNamesForType(type)));
        }
        return seen;
    }

    @Test
    void otherEndpointsAnswerJustAsWithoutTheStarter() {
        String excluded = "spring.autoconfigure.exclude=" + FilterableAutoConfiguration.class.getName();
        try (Server without = Server.start(List.of(Shop.Unrelated.class), excluded, "logging.level.root=off");
                Server with =
                        Server.start(List.of(Shop.Unrelated.class, Shop.AllDialects.class), "logging.level.root=off")) {
            assertThat(with.get("/awx/books?id=1").ids()).containsExactly(1);
            assertThat(behaviourOf(with)).isEqualTo(behaviourOf(without));
        }
    }

    @Test
    void itWorksWhereTheApplicationSetsUpSpringMvcItself() {
        try (Server server = Server.start(List.of(Shop.AllDialects.class, OwnMvcSetup.class))) {
            assertThat(server.get("/awx/books?id=1").ids()).containsExactly(1);
            assertThat(server.get("/awx/books?titel=x").body()).contains("Did you mean");
            assertThat(server.send("OPTIONS", "/manageiq/books").body()).contains("page_count");
        }
    }
}
