package dev.filterable.quarkus;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.filterable.Dialect;
import dev.filterable.RequestContext;
import dev.filterable.contract.BookFilters;
import dev.filterable.rest.OpenApi;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The document that Quarkus serves at {@code /q/openapi}. */
class OpenApiIT {
    private final JsonNode document = documentOf(Application.USUAL);

    private static JsonNode documentOf(Application application) {
        return application.client().get("/q/openapi?format=json").json();
    }

    private static JsonNode get(JsonNode document, String path) {
        return document.path("paths").path("/shop" + path).required("get");
    }

    private JsonNode get(String path) {
        return get(document, path);
    }

    private JsonNode follow(JsonNode holder) {
        return document.requiredAt(holder.findValue("$ref").asText().substring(1));
    }

    @ParameterizedTest
    @EnumSource
    void eachDialectHasItsOwnPathWithTheGeneratedParametersAndResponses(Dialect dialect) throws IOException {
        JsonNode generated = new ObjectMapper()
                .readTree(OpenApi.document(BookFilters.schema(), dialect, RequestContext.defaults()))
                .path("paths")
                .findValue("get");
        JsonNode served = get("/" + dialect.id() + "/books");
        assertThat(served.path("parameters")).isNotEmpty().containsExactlyElementsOf(generated.path("parameters"));
        assertThat(served.path("responses")).isEqualTo(generated.path("responses"));
    }

    @Test
    void aPlugInIsListedOnlyWhereItIsServed() {
        assertThat(document.path("paths").fieldNames())
                .toIterable()
                .filteredOn(path -> path.contains("tiny") || path.contains("/some/"))
                .containsExactlyInAnyOrder("/shop/some/awx/books", "/shop/some/tiny/books");
        assertThat(get("/by-plug-in").at("/responses/400/content").has("application/problem+json"))
                .isTrue();
    }

    @Test
    void theEnvelopeAndItsRowsAreThoseThatAreSent() {
        JsonNode sent = Application.USUAL.client().get("/library/volumes").json();
        JsonNode page = follow(get("/library/volumes").at("/responses/200"));
        assertThat(names(page.path("properties"))).containsExactlyInAnyOrderElementsOf(names(sent));
        JsonNode row = follow(page.at("/properties/results"));
        assertThat(names(row.path("properties"))).containsExactlyInAnyOrderElementsOf(names(sent.at("/results/0")));
        assertThat(follow(get("/library/volumes/{id}").at("/responses/200"))).isEqualTo(row);
    }

    @Test
    void hiddenMembersAndTheLibrarysOwnClassesAreNotNamed() {
        assertThat(document.toString()).doesNotContain("donor", "price", "\"supplier\"", "ListQuery", "ResultPage");
        assertThat(document.findParents("requestBody")).hasSize(1);
    }

    @Test
    void everyReferenceLeadsToASchemaAndEverySchemaIsUsed() {
        assertThat(document.findValuesAsText("$ref"))
                .map(reference -> reference.replace("#/components/schemas/", ""))
                .hasSameElementsAs(names(document.at("/components/schemas")));
        assertThat(document.findValuesAsText("operationId")).doesNotHaveDuplicates();
    }

    @Test
    void whatTheApplicationDeclaredStays() {
        JsonNode volumes = get("/library/volumes");
        assertThat(volumes.path("operationId").asText()).isEqualTo("volumes");
        assertThat(volumes.path("summary").asText()).isEqualTo("Our volumes");
        assertThat(volumes.path("description").asText()).startsWith("Only those on the shelves.\n\n");
        assertThat(volumes.path("parameters").findValuesAsText("name")).contains("lang", "title__ic");
        assertThat(get("/library/loans").has("security")).isTrue();
        assertThat(get("/library/titles").at("/responses/200/description").asText())
                .isEqualTo("Our own words.");
        assertThat(names(document.at("/components/schemas/NautobotVolumeRow/properties")))
                .containsExactly("note");
    }

    @Test
    void thePageIsFoundInsideAWrapperOrNamedByAnAnnotation() {
        for (String path : List.of("/library/later", "/library/loans", "/library/racks", "/awx/later")) {
            assertThat(names(follow(get(path).at("/responses/200")).path("properties")))
                    .as(path)
                    .contains("count", "results");
        }
        assertThat(follow(get("/awx/summaries").at("/responses/200")).toString())
                .contains("as the application renders it");
    }

    @Test
    void mappedRowsAreDescribedByTheScanner() {
        JsonNode row = follow(follow(get("/awx/mapped").at("/responses/200")).at("/properties/results"));

        assertThat(names(row.path("properties"))).containsExactly("id", "shortTitle");
        assertThat(follow(get("/awx/mapped/{id}").at("/responses/200"))).isEqualTo(row);
    }

    @Test
    void theDocumentFollowsTheSettings() {
        JsonNode books = get(documentOf(Application.WITH_OTHER_SETTINGS), "/awx/books");
        assertThat(books.path("parameters"))
                .filteredOn(parameter -> parameter.path("name").asText().equals("page_size"))
                .extracting(parameter -> parameter.at("/schema/default").asInt())
                .containsExactly(2);
        assertThat(names(books.at("/responses/400/content"))).containsExactly("application/problem+json");
    }

    private static List<String> names(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).toList();
    }
}
