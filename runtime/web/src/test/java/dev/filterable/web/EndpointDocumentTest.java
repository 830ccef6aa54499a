package dev.filterable.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.RequestContext;
import dev.filterable.rest.OpenApi;
import dev.filterable.rest.Responses;
import dev.filterable.web.internal.JsonReader;
import dev.filterable.web.internal.JsonTrees;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EndpointDocumentTest {
    private static EndpointDocument document(Dialect dialect, String keyVariable, ErrorFormat errors) {
        ListEndpoint<Planet> endpoint = ListEndpoint.builder(Planet.SCHEMA)
                .dialects(List.of(dialect))
                .keyVariable(keyVariable)
                .build();
        return EndpointDocument.of(
                endpoint,
                dialect,
                RequestContext.defaults(),
                RowRoutes.builder().build(),
                "/planets",
                errors);
    }

    @ParameterizedTest
    @EnumSource
    void readingLosesNothingOfADocument(Dialect dialect) {
        String json = OpenApi.document(Planet.SCHEMA, dialect);
        assertThat(Responses.json(JsonReader.readObject(json))).isEqualTo(json);
    }

    @Test
    void theKeyHasTheEndpointsName() {
        assertThat(JsonTrees.objectsWith(
                                "in",
                                document(Dialect.AWX, "number", ErrorFormat.DIALECT)
                                        .operation())
                        .get(0))
                .containsEntry("in", "path")
                .containsEntry("name", "number");
    }

    @Test
    void onlySchemasThatAreReachedStay() {
        EndpointDocument document = document(Dialect.AWX, null, ErrorFormat.PROBLEM_DETAILS);
        assertThat(document.schemas()).containsOnlyKeys("AwxPlanetPage", "AwxPlanetRow", "FilterProblemDetails");
        document.leaveRowsOpen();
        document.removeErrors();
        assertThat(document.schemas()).containsOnlyKeys("AwxPlanetEnvelope");
    }

    @Test
    void aClashingNameIsChangedWhereverItIsUsed() {
        EndpointDocument document = document(Dialect.AWX, null, ErrorFormat.DIALECT);
        document.renameClashes(
                (name, schema) -> Set.of("AwxPlanetRow", "AwxPlanetRow2").contains(name));
        assertThat(document.schemas()).containsKey("AwxPlanetRow3").doesNotContainKey("AwxPlanetRow");
        assertThat(document.schemas().get("AwxPlanetPage").toString()).contains("/AwxPlanetRow3");
    }

    @Test
    void openApi30HasNoNullType() {
        EndpointDocument document = document(Dialect.AWX, null, ErrorFormat.DIALECT);
        document.convertToOpenApi30();
        assertThat(JsonTrees.at(document.schemas(), "AwxPlanetRow", "properties", "moons"))
                .containsEntry("type", "integer")
                .containsEntry("nullable", true);
    }
}
