package dev.filterable.inventory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.util.HtmlUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class FrontPageTest {
    private static final Pattern LINK = Pattern.compile("<a( class=\"refused\")? href=\"([^\"]+)\"");
    private static final Pattern SOME_ROW = Pattern.compile("\"(results|resources|data|content)\":\\[\\{");
    private static final List<String> COLLECTIONS =
            List.of("regions", "sites", "tags", "users", "devices", "interfaces", "networks", "addresses");
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    private static ConfigurableApplicationContext server;

    @BeforeAll
    static void start() {
        server = SpringApplication.run(InventoryApplication.class, "--server.port=0", "--logging.level.root=warn");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static HttpResponse<String> get(String target) throws IOException, InterruptedException {
        String port = server.getEnvironment().getProperty("local.server.port");
        URI url = URI.create("http://127.0.0.1:" + port + "/" + target);
        return HTTP.send(HttpRequest.newBuilder(url).build(), HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void everyLinkDoesWhatThePageSays() throws Exception {
        List<MatchResult> links = LINK.matcher(get("").body()).results().toList();
        assertThat(links).hasSizeGreaterThan(20);
        for (MatchResult link : links) {
            String target = HtmlUtils.htmlUnescape(link.group(2));
            boolean refused = link.group(1) != null;
            HttpResponse<String> response = get(target);
            assertThat(response.statusCode()).as(target).isEqualTo(refused ? 400 : 200);
            if (!refused && !target.startsWith("swagger-ui/") && !target.startsWith("v3/")) {
                assertThat(response.body()).as(target).containsPattern(SOME_ROW);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"awx", "nautobot", "manageiq", "concrete", "bluecat", "rsql"})
    void eachDialectHasADefinitionOfItsListsAndSingleRows(String dialect) throws Exception {
        JsonNode document =
                JsonMapper.shared().readTree(get("v3/api-docs/" + dialect).body());
        assertThat(document.get("paths").propertyNames())
                .containsExactlyInAnyOrderElementsOf(COLLECTIONS.stream()
                        .map(collection -> "/" + dialect + "/" + collection)
                        .flatMap(list -> Stream.of(list, list + "/{id}"))
                        .toList());
        assertThat(get("v3/api-docs/swagger-config").body()).contains("\"/v3/api-docs/" + dialect + "\"");
    }
}
