package dev.filterable.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.rest.Dialects;
import dev.filterable.rest.OpenApi;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The documents that the sample serves, against its answers. */
class RunningSampleTest {
    @ParameterizedTest
    @MethodSource("dev.filterable.openapi.Models#dialects")
    void theServedDocumentIsValidAndKeepsAllThatWasGenerated(QueryDialect dialect) {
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
    @MethodSource("dev.filterable.openapi.Models#dialects")
    void everyExampleGetsA200ThatFitsTheDocument(QueryDialect dialect) {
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
    @MethodSource("dev.filterable.openapi.Models#dialects")
    void aSingleRowAndItsErrorsFitTheDocument(QueryDialect dialect) {
        Models.INVENTORY.keySet().forEach(collection -> {
            Document document = Sample.document(dialect, collection + "/{id}");
            String row = Sample.path(dialect, collection) + "/1";
            assertFits(document, row, 200);
            assertFits(document, row + "000", 404);
            assertFits(document, row + "?filter%5B%5D=colour=red&filter=colour", 400);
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
    @MethodSource("dev.filterable.openapi.Models#dialects")
    void aSingleRowsOwnDocumentIsValid(QueryDialect dialect) {
        for (Schema<?> schema : Models.processed()) {
            ValidDocumentsTest.assertValid(
                    OpenApi.singleRowDocument(schema, dialect, RequestContext.defaults(), (type, key) -> "/" + key));
        }
    }

    /** Swagger UI fills in a parameter's own example, or else its default, and sends all that is filled in. */
    @ParameterizedTest
    @MethodSource("dev.filterable.openapi.Models#dialects")
    void whatSwaggerUiFillsInGetsRows(QueryDialect dialect) {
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
        "awx, devices, colour=red, 400",
        "awx, devices, role_level=admin_role, 401",
        "awx, users, password=x, 403",
        "awx, devices, page=99, 404",
        "awx, devices, page=2, 200",
        "nautobot, devices, colour=red&status=x, 400",
        "nautobot, devices, offset=10, 200",
        "manageiq, devices, limit=0, 400",
        "manageiq, devices, 'expand=resources&attributes=site,tags.name,interface_count&offset=5&limit=90', 200",
        "concrete, devices, colour=red, 400",
        "concrete, devices, page=99, 404",
        "concrete, devices, page=2&c_resp_page_size=5&timestamp_start=1, 200",
        "bluecat, devices, filter=colour:1, 400",
        "bluecat, devices, offset=5&limit=5, 200",
        "rsql, devices, filter=colour==red;id==x, 400",
        "rsql, devices, page=-1, 400",
        "rsql, devices, page=99, 200"
    })
    void errorsAndLinksFitTheDocument(String name, String collection, String query, int status) {
        QueryDialect dialect = Dialects.named(name, getClass().getClassLoader());
        HttpResponse<String> response = Sample.getAnonymously(Sample.path(dialect, collection) + "?" + query);

        assertThat(response.statusCode()).isEqualTo(status);
        Function<JsonNode, List<?>> check = Sample.document(dialect, collection).responseCheck(status);
        assertThat(check.apply(Document.read(response.body()))).isEmpty();
        assertThat(check.apply(Document.read("{\"surplus\": 1}"))).isNotEmpty();
    }
}
