package dev.filterable.quarkus;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.filterable.Dialect;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.jakarta.ByKey;
import dev.filterable.jakarta.Speaks;
import dev.filterable.jakarta.openapi.FilterableOpenApi;
import dev.filterable.rest.Envelope;
import dev.filterable.web.RowType;
import io.smallrye.openapi.api.SmallRyeOpenAPI;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.jandex.Index;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** SmallRye's document of resources that map their own rows, with compact filters and ids from their methods. */
class OwnRowsOpenApiTest {
    private static final List<String> SETTINGS =
            List.of("filterable.openapi-compact", "filterable.openapi-ids-from-methods");

    private static JsonNode document;

    public record Card(String heading, List<Line> lines) {}

    public record Line(String text) {}

    @Schema(name = "Spine")
    public record Label(String text) {}

    public record Unscanned(String text) {}

    private static ResultPage<Card> cards(ListQuery<Volume> query) {
        return InMemory.list(query, List.of()).map(volume -> new Card(volume.title, List.of()));
    }

    @Path("/cards")
    @Speaks(Dialect.AWX)
    public static class CardResource {
        @GET
        public ResultPage<Card> list(ListQuery<Volume> query) {
            return cards(query);
        }

        @GET
        @Path("{id}")
        public ResultPage<Card> one(@ByKey ListQuery<Volume> query) {
            return cards(query);
        }

        @GET
        @Path("in/{dialect}")
        @Speaks(pathVariable = "dialect")
        public Envelope<Card> search(ListQuery<Volume> query) {
            return Envelope.of(cards(query));
        }
    }

    @Path("/labels")
    @Speaks(Dialect.AWX)
    public static class LabelResource {
        @GET
        @RowType(Label.class)
        public Envelope<Volume> list(ListQuery<Volume> query) {
            return Envelope.of(InMemory.list(query, List.of())).withRows(volume -> new Label(volume.title));
        }

        @GET
        @Path("unscanned")
        @RowType(Unscanned.class)
        @Operation(operationId = "given")
        public Envelope<Volume> unscanned(ListQuery<Volume> query) {
            return Envelope.of(InMemory.list(query, List.of())).withRows(volume -> new Unscanned(volume.title));
        }
    }

    @BeforeAll
    static void scan() throws IOException {
        Index index = Index.of(
                CardResource.class,
                LabelResource.class,
                ListQuery.class,
                ResultPage.class,
                Envelope.class,
                Volume.class,
                Card.class,
                Line.class,
                Label.class,
                Unscanned.class);
        SETTINGS.forEach(name -> System.setProperty(name, "true"));
        try {
            document = new ObjectMapper()
                    .readTree(SmallRyeOpenAPI.builder()
                            .withIndex(index)
                            .enableStandardFilter(false)
                            .addFilter(new FilterableOpenApi(CardResource.class, LabelResource.class))
                            .build()
                            .toJSON());
        } finally {
            SETTINGS.forEach(System::clearProperty);
        }
    }

    private static JsonNode get(String path) {
        return document.path("paths").path(path).required("get");
    }

    private static JsonNode follow(JsonNode holder) {
        return document.requiredAt(holder.findValue("$ref").asText().substring(1));
    }

    private static JsonNode rowsOf(String path) {
        return follow(get(path).at("/responses/200")).at("/properties/results/items");
    }

    @Test
    void mappedRowsHaveTheScannersSchema() {
        JsonNode card = document.requiredAt("/components/schemas/Card");

        assertThat(follow(rowsOf("/cards"))).isEqualTo(card);
        assertThat(follow(rowsOf("/cards/in/nautobot"))).isEqualTo(card);
        assertThat(follow(get("/cards/{id}").at("/responses/200"))).isEqualTo(card);
        assertThat(follow(card.at("/properties/lines")).at("/properties/text").isObject())
                .isTrue();
        assertThat(document.toString()).doesNotContain("donor", "ResultPage", "ListQuery");
    }

    @Test
    void anAnnotationNamesTheRowsIfTheScannerHasTheirSchema() {
        assertThat(rowsOf("/labels").path("$ref").asText()).endsWith("/Spine");
        assertThat(rowsOf("/labels/unscanned").toString()).contains("as the application renders it");
    }

    @ParameterizedTest
    @CsvSource({
        "/cards, cardList",
        "/labels, labelList",
        "/cards/{id}, one",
        "/cards/in/awx, searchAwx",
        "/labels/unscanned, given"
    })
    void anOperationIsNamedAfterItsMethod(String path, String id) {
        assertThat(get(path).path("operationId").asText()).isEqualTo(id);
    }

    @Test
    void theFiltersAreCompact() {
        assertThat(get("/cards").path("parameters").findValuesAsText("name"))
                .contains("title__icontains")
                .doesNotContain("title__iendswith");
    }
}
