package dev.filterable.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * How every web adapter follows its settings. Start the application of {@link WebContract} with
 * {@link Shop#OTHER_SETTINGS} and a root path such as {@code /shop}, and extend this class.
 */
public abstract class SettingsContract {
    /** Returns the URL of the running application's root, such as {@code http://127.0.0.1:49152/shop}. */
    protected abstract URI baseUrl();

    private Client client() {
        return new Client(baseUrl());
    }

    private Answer get(String target) {
        return client().get(target);
    }

    @Test
    void theDefaultDialectMayBeAPlugIn() {
        assertThat(get("/by-setting?title=Dune").ids()).containsExactly(1);
        assertThat(get("/by-setting?title__icontains=dune").status()).isEqualTo(400);
        assertThat(get("/tiny/books").status()).isEqualTo(404);
    }

    @Test
    void pageSizesApply() {
        assertThat(get("/awx/books").ids()).containsExactly(1, 2);
        assertThat(get("/awx/books?page_size=50").ids()).containsExactly(1, 2, 3);
    }

    @Test
    void linksHoldTheRootPathAndIgnoreAnUntrustedProxy() {
        assertThat(client().root()).as("the application's root path").isNotEmpty();
        String books = "http://" + Client.HOST + client().root() + "/nautobot/books";
        JsonNode page = client().get("/nautobot/books", "X-Forwarded-Host: elsewhere.test")
                .json();
        assertThat(page.path("next").asText()).isEqualTo(books + "?limit=2&offset=2");
        assertThat(page.at("/results/0/url").asText()).isEqualTo(books + "/1/");
    }

    @Test
    void lenientModeAndOwnParametersLetNamesThrough() {
        assertThat(get("/nautobot/books?id=1&titel=x").ids()).containsExactly(1);
        assertThat(get("/awx/books?id=1&lang=fr&theme=dark").ids()).containsExactly(1);
        assertThat(get("/awx/own?id=1&lang=fr&api-key=k").ids()).containsExactly(1);
    }

    @Test
    void depthIsSwitchedOn() {
        assertThat(get("/nautobot/books/1?depth=0").json().path("author")).hasToString("{\"id\":7}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/awx/books", "/by-plug-in"})
    void limitsApply(String path) {
        assertThat(get(path + "?id=1&title=Dune").ids()).containsExactly(1);
        assertThat(get(path + "?id=1&title=Dune&genre=FICTION").json().findValuesAsText("code"))
                .containsExactly("LIMIT_EXCEEDED");
        assertThat(get(path + "?title=" + "x".repeat(100)).json().findValuesAsText("code"))
                .containsExactly("LIMIT_EXCEEDED");
    }

    @Test
    void problemDetailsListEveryProblem() {
        JsonNode body =
                get("/bluecat/books?filter=id:eq(1)+and+titel:eq(1)&limit=0").json();
        assertThat(body.findValuesAsText("code")).containsExactly("UNKNOWN_FIELD", "INVALID_PAGING");
        assertThat(body.at("/problems/0/parameter").asText()).isEqualTo("filter");
        assertThat(body.at("/problems/0/position").asInt()).isEqualTo(13);
    }

    @ParameterizedTest
    @CsvSource({
        "/awx/books?titel=x, 400, Bad Request",
        "/manageiq/failing, 400, Bad Request",
        "/awx/later?page=9, 404, Not Found",
        "/bluecat/books/9, 404, Not Found"
    })
    void everyRefusalIsProblemDetails(String target, int status, String title) {
        Answer answer = get(target);
        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.mediaType()).isEqualTo("application/problem+json");
        assertThat(answer.json().path("status").asInt()).isEqualTo(status);
        assertThat(answer.json().path("title").asText()).isEqualTo(title);
    }

    @Test
    void optionsCanBeLeftToTheFramework() {
        Answer answer = client().send("OPTIONS", "/manageiq/books");
        assertThat(answer.status()).isBetween(200, 204);
        assertThat(answer.body()).doesNotContain("title");
    }
}
