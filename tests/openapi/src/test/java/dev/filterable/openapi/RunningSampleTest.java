package dev.filterable.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.Dialect;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.rest.OpenApi;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The documents that the sample serves, against its answers. */
class RunningSampleTest {
    @ParameterizedTest
    @EnumSource
    void theServedDocumentIsValidAndKeepsAllThatWasGenerated(Dialect dialect) {
        ValidDocumentsTest.assertValid(
                Sample.document(dialect, "devices").root().toString());
        Models.INVENTORY.forEach((collection, schema) -> {
            Document served = Sample.document(dialect, collection);
            Document generated = Document.of(schema, dialect);

            Map<String, JsonNode> parameters = served.parameters();
            generated.parameters().forEach((name, parameter) -> assertThat(parameters.get(name))
                    .isEqualTo(parameter));
            assertThat(served.operation().get("responses"))
                    .isEqualTo(generated.operation().get("responses"));
        });
    }

    @ParameterizedTest
    @EnumSource
    void everyExampleGetsA200ThatFitsTheDocument(Dialect dialect) {
        Models.INVENTORY.keySet().forEach(collection -> {
            Document document = Sample.document(dialect, collection);
            Function<JsonNode, List<?>> check = document.responseCheck(200);
            for (JsonNode parameter : document.parameters().values()) {
                String request =
                        Sample.path(dialect, collection) + "?" + Document.query(parameter, Document.example(parameter));
                HttpResponse<String> response = Sample.get(request);

                assertThat(response.statusCode())
                        .as("%s: %s", request, response.body())
                        .isEqualTo(200);
                assertThat(check.apply(Document.read(response.body())))
                        .as(request)
                        .isEmpty();
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void aSingleRowAndItsErrorsFitTheDocument(Dialect dialect) {
        Models.INVENTORY.keySet().forEach(collection -> {
            Document document = Sample.document(dialect, collection + "/{id}");
            String row = Sample.path(dialect, collection) + "/1";
            assertFits(document, row, 200);
            assertFits(document, row + "000", 404);
            assertFits(document, row + "?filter%5B%5D=colour=red", 400);
            for (JsonNode parameter : document.parameters().values()) {
                if (parameter.get("in").asText().equals("query")) {
                    assertFits(document, row + "?" + Document.query(parameter, Document.example(parameter)), 200);
                }
            }
        });
    }

    private static void assertFits(Document document, String request, int status) {
        HttpResponse<String> response = Sample.get(request);
        assertThat(response.statusCode()).as("%s: %s", request, response.body()).isEqualTo(status);
        assertThat(document.responseCheck(status).apply(Document.read(response.body())))
                .as(request)
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aSingleRowsOwnDocumentIsValid(Dialect dialect) {
        for (Schema<?> schema : Models.processed()) {
            ValidDocumentsTest.assertValid(
                    OpenApi.singleRowDocument(schema, dialect, RequestContext.defaults(), (type, key) -> "/" + key));
        }
    }

    /** Swagger UI fills in a parameter's own example, or else its default, and sends all that is filled in. */
    @ParameterizedTest
    @EnumSource
    void whatSwaggerUiFillsInGetsRows(Dialect dialect) {
        Models.INVENTORY.keySet().forEach(collection -> {
            StringJoiner request = new StringJoiner("&", Sample.path(dialect, collection) + "?", "");
            for (JsonNode parameter :
                    Sample.document(dialect, collection).parameters().values()) {
                JsonNode value = parameter.has("example") ? parameter.get("example") : parameter.at("/schema/default");
                if (!value.isMissingNode()) {
                    request.add(Document.query(parameter, value));
                }
            }

            HttpResponse<String> response = Sample.getAnonymously(request.toString());

            assertThat(Sample.ids(Document.read(response.body())))
                    .as("%s: %s", request, response.body())
                    .isNotEmpty();
        });
    }

    @ParameterizedTest
    @CsvSource({
        "AWX, devices, colour=red, 400",
        "AWX, devices, role_level=admin_role, 401",
        "AWX, users, password=x, 403",
        "AWX, devices, page=99, 404",
        "AWX, devices, page=2, 200",
        "NAUTOBOT, devices, colour=red&status=x, 400",
        "NAUTOBOT, devices, offset=10, 200",
        "MANAGEIQ, devices, limit=0, 400",
        "MANAGEIQ, devices, 'expand=resources&attributes=site,tags.name,interface_count&offset=5&limit=90', 200",
        "CONCRETE, devices, colour=red, 400",
        "CONCRETE, devices, page=99, 404",
        "CONCRETE, devices, page=2&c_resp_page_size=5&timestamp_start=1, 200",
        "BLUECAT, devices, filter=colour:1, 400",
        "BLUECAT, devices, offset=5&limit=5, 200"
    })
    void errorsAndLinksFitTheDocument(Dialect dialect, String collection, String query, int status) {
        HttpResponse<String> response = Sample.getAnonymously(Sample.path(dialect, collection) + "?" + query);

        assertThat(response.statusCode()).isEqualTo(status);
        Function<JsonNode, List<?>> check = Sample.document(dialect, collection).responseCheck(status);
        assertThat(check.apply(Document.read(response.body()))).isEmpty();
        assertThat(check.apply(Document.read("{\"surplus\": 1}"))).isNotEmpty();
    }
}
