package dev.filterable.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.filterable.Dialect;
import dev.filterable.inventory.model.Device;
import dev.filterable.inventory.model.Inventory;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** One client is generated from what the sample serves in all dialects, and from some plain documents, merged. */
class GeneratedClientTest {
    private static final List<String> COLLECTIONS = List.of("devices", "networks");

    private static GeneratedClient client;

    @BeforeAll
    static void generate(@TempDir Path folder) throws Exception {
        ObjectNode merged = (ObjectNode)
                Document.read(
                        """
                {"openapi": "3.1.0", "info": {"title": "All", "version": "1"}, "paths": {}, "components": {"schemas": {}}}""");
        for (Dialect dialect : Dialect.values()) {
            for (String collection : COLLECTIONS) {
                merge(merged, Sample.path(dialect, collection), Sample.document(dialect, collection));
            }
            // The sample serves no parcels and nothing wide, but their client must compile.
            merge(merged, Sample.path(dialect, "parcels"), Document.of(ParcelFilters.schema(), dialect));
        }
        merge(merged, "/awx/cards", cards());
        merge(merged, "/wide", Document.of(Models.ring(1, 50), Dialect.AWX));
        ValidDocumentsTest.assertValid(merged.toString());
        client = new GeneratedClient(merged, folder);
    }

    /** The served id would clash with that of the devices, whose document is merged in under its own id. */
    private static Document cards() {
        Document served = Sample.document(Dialect.AWX, "cards");
        return new Document(
                served.root(), served.operation().<ObjectNode>deepCopy().put("operationId", "listCards"));
    }

    private static void merge(ObjectNode merged, String path, Document document) {
        // Without tags, all operations land in one class.
        ObjectNode operation = document.operation().<ObjectNode>deepCopy().without("tags");
        merged.withObject("/paths").putObject(path).set("get", operation);
        merged.withObject("/components/schemas")
                .setAll((ObjectNode) document.root().at("/components/schemas"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            AWX      | {"status__in": ["active", "planned"], "cpu_count__gte": 4, "creation_date__lt": "2020-06-01T02:00:00+02:00", "order_by": ["-id"], "page_size": 200}
            NAUTOBOT | {"status": ["active", "planned"], "cpu_count__gte": [4], "creation_date__lt": ["2020-06-01T00:00:00Z"], "sort": ["-id"], "limit": 200}
            MANAGEIQ | {"filter[]": ["status=[active,planned]", "cpu_count>=4", "creation_date<2020-06-01"], "sort_by": ["id"], "sort_order": ["desc"], "expand": ["resources"]}
            CONCRETE | {"status!": "offline", "status__in!": ["decommissioning"], "cpu_count__range": [4, 999], "creation_date__lt": "2020-06-01T00:00:00Z", "ordering": ["-id"]}
            CONCRETE | {"status__in": ["active", "planned"], "cpu_count__gte": 4, "creation_date__lt": "2020-06-01T00:00:00Z", "ordering": ["-id"], "c_resp_nested": false}
            BLUECAT  | {"filter": "status:in('active', 'planned') and cpuCount:ge(4) and creationDate:lt('2020-06-01T02:00:00+02:00')", "orderBy": ["desc(id)"]}
            """)
    void getsTheRightRows(Dialect dialect, String arguments) throws Exception {
        List<Device> expected = StreamSupport.stream(
                        Inventory.builtIn().rows(Device.class).spliterator(), false)
                .filter(device ->
                        Set.of("ACTIVE", "PLANNED").contains(device.getStatus().name()))
                .filter(device -> device.getCpuCount() != null && device.getCpuCount() >= 4)
                .filter(device -> device.getCreationDate().isBefore(Instant.parse("2020-06-01T00:00:00Z")))
                .sorted(Comparator.comparing(Device::getId).reversed())
                .toList();
        Map<String, JsonNode> values = new HashMap<>();
        Document.read(arguments).properties().forEach(value -> values.put(value.getKey(), value.getValue()));

        JsonNode page = client.call(Sample.document(dialect, "devices"), values);

        assertThat(expected).hasSizeBetween(5, 100);
        assertThat(Sample.ids(page))
                .isEqualTo(expected.stream().map(Device::getId).toList());
        assertThat(page.findValuesAsText("name"))
                .containsSubsequence(expected.stream().map(Device::getName).toList());
    }

    @Test
    void readsTheApplicationsOwnRowsIntoTheirClasses() throws Exception {
        Map<String, JsonNode> filter = Map.of("id__in", Document.read("[1, 2]"));

        JsonNode page = client.call(cards(), filter);

        assertThat(client.returnedType(cards(), "getResults")).endsWith(".model.Card>");
        assertThat(page.get("results"))
                .hasSize(2)
                .hasToString(Document.read(Sample.get("/awx/cards?id__in=1,2").body())
                        .get("results")
                        .toString());
    }

    @ParameterizedTest
    @EnumSource
    void sendsEveryParameterAsTheDocumentMeansIt(Dialect dialect) throws Exception {
        for (String collection : COLLECTIONS) {
            Document document = Sample.document(dialect, collection);
            for (Map.Entry<String, JsonNode> parameter : document.parameters().entrySet()) {
                JsonNode example = Document.example(parameter.getValue());
                String request = Sample.path(dialect, collection) + "?" + Document.query(parameter.getValue(), example);

                JsonNode page = client.call(document, Map.of(parameter.getKey(), example));

                assertThat(Sample.ids(page))
                        .as(request)
                        .isEqualTo(Sample.ids(Document.read(Sample.get(request).body())));
            }
        }
    }
}
