package dev.filterable.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.rest.OpenApi;
import io.swagger.v3.oas.annotations.Operation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

class SpringdocTest {
    private static Server server;
    private static JsonNode whole;

    @Filterable
    record Shelf(long id, int height) {}

    @RestController
    static class Described {
        @Operation(summary = "Shelves of a room", description = "Upstairs only.", operationId = "roomShelves")
        @GetMapping("/rooms/{room}/shelves")
        ResultPage<Shelf> shelves(@PathVariable String room, ListQuery<Shelf> query) {
            return InMemory.list(query, List.of());
        }
    }

    @BeforeAll
    static void start() {
        server = Server.start(
                List.of(
                        Shop.AllDialects.class,
                        Shop.OneDialect.class,
                        Shop.Books.class,
                        Shop.Shelves.class,
                        Shop.Unrelated.class,
                        Described.class),
                "springdoc.api-docs.enabled=true",
                "filterable.dialect=awx",
                "filterable.openapi-groups=awx,bluecat");
        whole = server.get("/v3/api-docs").json();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static JsonNode get(String path) {
        return whole.get("paths").get(path).get("get");
    }

    private static List<String> keys(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).toList();
    }

    private static List<String> parameterNames(JsonNode operation) {
        List<String> names = new ArrayList<>();
        operation
                .get("parameters")
                .forEach(parameter -> names.add(parameter.get("name").asText()));
        return names;
    }

    private static JsonNode follow(JsonNode holder) {
        return whole.at(holder.findValue("$ref").asText().substring(1));
    }

    /** Swagger's model sorts the names that an object requires. */
    private static JsonNode withSortedRequired(JsonNode node) {
        JsonNode copy = node.deepCopy();
        for (JsonNode holder : copy.findParents("required")) {
            if (holder.get("required") instanceof ArrayNode required) {
                Set<String> names = new TreeSet<>();
                required.forEach(name -> names.add(name.asText()));
                required.removeAll();
                names.forEach(required::add);
            }
        }
        return copy;
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void servesTheGeneratedOperationUnchanged(Dialect dialect) throws IOException {
        JsonNode generated = new ObjectMapper().readTree(OpenApi.document(BookFilters.schema(), dialect));
        JsonNode expected = generated.at("/paths/~1book/get");
        JsonNode served = get("/" + dialect.name().toLowerCase(Locale.ROOT) + "/books");

        assertThat(served.get("parameters")).containsExactlyElementsOf(expected.get("parameters"));
        assertThat(served.get("responses")).isEqualTo(expected.get("responses"));
        assertThat(served.get("description")).isEqualTo(expected.get("description"));
        for (Map.Entry<String, JsonNode> schema :
                generated.at("/components/schemas").properties()) {
            assertThat(withSortedRequired(whole.at("/components/schemas/" + schema.getKey())))
                    .isEqualTo(withSortedRequired(schema.getValue()));
        }
    }

    @Test
    void listsEachConcretePathOnce() {
        assertThat(keys(whole.get("paths")))
                .contains("/awx/books", "/bluecat/books", "/summary")
                .doesNotContain("/awx/books/", "/{dialect}/books/", "/{dialect}/own");
        assertThat(keys(whole.get("paths").get("/{dialect}/books"))).containsExactly("post");
        assertThat(whole.findValuesAsText("operationId")).doesNotHaveDuplicates();
    }

    @Test
    void leavesNoTraceOfItsOwnTypes() {
        assertThat(whole.toString()).doesNotContain("ListQuery", "ResultPage", "x-filterable-handler");
        assertThat(keys(whole.at("/components/schemas")))
                .allMatch(name -> name.matches("(Awx|Nautobot|Manageiq|Concrete|Bluecat).*|Summary"));
        assertThat(whole.findValuesAsText("$ref"))
                .noneMatch(reference -> whole.at(reference.substring(1)).isMissingNode());
    }

    @Test
    void aGroupHoldsOneDialect() {
        JsonNode group = server.get("/v3/api-docs/bluecat").json();
        assertThat(keys(group.get("paths")))
                .containsExactlyInAnyOrder(
                        "/bluecat/books", "/bluecat/own", "/bluecat/failing", "/bluecat/later", "/by-parameter");
        assertThat(keys(group.at("/components/schemas"))).allMatch(name -> name.startsWith("Bluecat"));
        assertThat(group.toString()).doesNotContain("x-filterable-group");
    }

    @Test
    void keepsWhatTheApplicationDeclared() {
        JsonNode operation = get("/rooms/{room}/shelves");
        assertThat(operation.get("operationId").asText()).isEqualTo("roomShelves");
        assertThat(operation.get("summary").asText()).isEqualTo("Shelves of a room");
        assertThat(operation.get("description").asText()).startsWith("Upstairs only.\n\n");
        assertThat(parameterNames(operation)).startsWith("room").contains("height__gte");
        assertThat(parameterNames(get("/awx/own"))).contains("api-key", "title").doesNotHaveDuplicates();
    }

    @Test
    void twoTypesOfOneNameKeepTheirOwnRows() {
        JsonNode first = follow(follow(get("/shelves").at("/responses/200")).at("/properties/results"));
        JsonNode second =
                follow(follow(get("/rooms/{room}/shelves").at("/responses/200")).at("/properties/results"));
        assertThat(keys(first.get("properties"))).containsExactly("id", "label");
        assertThat(keys(second.get("properties"))).containsExactly("id", "height");
    }

    @Test
    void promisesOnlyTheBodyThatTheMethodReturns() {
        assertThat(get("/bare").at("/responses/200").findValuesAsText("$ref"))
                .containsExactly("#/components/schemas/Summary");
        assertThat(get("/bare").at("/responses/400").findValuesAsText("$ref"))
                .containsExactly("#/components/schemas/AwxError");
        JsonNode envelope = follow(get("/summaries").at("/responses/200"));
        assertThat(keys(envelope.get("properties"))).contains("count", "results");
        assertThat(keys(envelope.at("/properties/results/items"))).containsExactly("description");
        assertThat(follow(get("/awx/later").at("/responses/200")))
                .isEqualTo(follow(get("/books").at("/responses/200")));
    }
}
