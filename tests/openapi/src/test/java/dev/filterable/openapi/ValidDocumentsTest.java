package dev.filterable.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.filterable.Dialect;
import dev.filterable.QueryDialect;
import dev.filterable.Relation;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.ValueType;
import dev.filterable.inventory.model.DeviceFilters;
import dev.filterable.rest.OpenApi;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ValidDocumentsTest {
    static void assertValid(String document) {
        ParseOptions options = new ParseOptions();
        options.setValidateInternalRefs(true);
        SwaggerParseResult result = new OpenAPIV3Parser().readContents(document, null, options);
        assertThat(result.getMessages()).isEmpty();
        assertThat(result.getOpenAPI().getOpenapi()).startsWith("3.1");
    }

    @ParameterizedTest
    @EnumSource
    void theProcessorsFilesAreValidAndSayWhatTheRuntimeSays(Dialect dialect) throws IOException {
        for (Schema<?> schema : Models.processed()) {
            String file = "/META-INF/filterable/openapi/" + dialect.name().toLowerCase(Locale.ROOT) + "/"
                    + schema.rowType().getCanonicalName() + ".json";
            try (InputStream bytes = getClass().getResourceAsStream(file)) {
                assertThat(bytes).as(file).isNotNull();
                String stored = new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
                assertValid(stored);
                assertThat(stored.strip()).as(file).isEqualTo(OpenApi.document(schema, dialect));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("dev.filterable.openapi.Models#dialects")
    void unusualSchemasGiveValidDocuments(QueryDialect dialect) {
        Schema<Object> empty = Schema.builder(Object.class).name("Gerät \"A\"").build();
        Schema<Object> unknownChoices = Schema.builder(Object.class)
                .add(Models.field("colour", ValueType.enumOf(new String[0], choice -> choice), Trait.NULLABLE))
                .build();

        RequestContext context = RequestContext.defaults();
        assertValid(OpenApi.document(empty, dialect, context));
        assertValid(OpenApi.document(Models.ring(3, 50), dialect, context));
        assertValid(OpenApi.document(unknownChoices, dialect, context));
        assertThat(OpenApi.document(unknownChoices, dialect, context)).doesNotContain("\"enum\":[]", "\"enum\":[null]");
    }

    @ParameterizedTest
    @MethodSource("dev.filterable.openapi.Models#dialects")
    void everyParameterIsTypedAndDescribedAndItsExampleFits(QueryDialect dialect) {
        for (Schema<?> schema : Models.processed()) {
            Document.of(schema, dialect).parameters().forEach((name, parameter) -> {
                assertThat(parameter.path("description").asText()).as(name).isNotBlank();
                assertThat(parameter.at("/schema/type").asText()).as(name).isNotBlank();
                assertThat(parameter.path("explode").isBoolean()).as(name).isTrue();
                JsonNode example = Document.example(parameter);
                if (example.isMissingNode()) {
                    assertThat(name).as("only the application can check it").matches("(code|above)(__.*|!)?");
                } else {
                    assertThat(Document.check(parameter.get("schema")).apply(example))
                            .as(name)
                            .isEmpty();
                }
            });
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            AWX      | cpu_count__gte    | true  | {"type":"integer","format":"int32"}
            AWX      | site              | true  | {"type":"integer","format":"int64"}
            AWX      | uid__in           | false | {"type":"array","items":{"type":"string","format":"uuid"}}
            AWX      | retired__isnull   | true  | {"type":"boolean"}
            NAUTOBOT | creation_date__lt | true  | {"type":"array","items":{"type":"string","format":"date-time"}}
            NAUTOBOT | cf_tier           | true  | {"type":"string","enum":["gold","silver","bronze"]}
            CONCRETE | status!           | true  | {"type":"string","enum":["active","planned","offline","decommissioning"]}
            CONCRETE | price__range      | false | {"type":"array","items":{"type":"number"},"minItems":2,"maxItems":2}
            MANAGEIQ | filter[]          | true  | {"type":"array","items":{"type":"string"}}
            BLUECAT  | limit             | true  | {"type":"integer","format":"int32","minimum":1,"maximum":100000,"default":1000}
            """)
    void parametersHaveTheirTrueTypes(Dialect dialect, String name, boolean explode, String type) {
        JsonNode parameter =
                Document.of(DeviceFilters.schema(), dialect).parameters().get(name);
        JsonNode schema = ((ObjectNode) parameter.get("schema")).without("examples");

        assertThat(parameter.get("explode").asBoolean()).isEqualTo(explode);
        assertThat(schema).isEqualTo(Document.read(type));
    }

    @Test
    void documentsMergeWithNoClash() {
        Map<String, JsonNode> components = new HashMap<>();
        List<String> operations = new ArrayList<>();
        for (QueryDialect dialect : Models.dialects()) {
            for (Schema<?> schema : Models.processed()) {
                Document document = Document.of(schema, dialect);
                operations.add(document.operation().get("operationId").asText());
                document.root().at("/components/schemas").properties().forEach(component -> {
                    components.putIfAbsent(component.getKey(), component.getValue());
                    assertThat(components).containsEntry(component.getKey(), component.getValue());
                });
            }
        }
        assertThat(operations).doesNotHaveDuplicates();
    }

    @Test
    void relatedTypesOfOneNameKeepTheirOwnComponents() {
        Schema<Object> first = Schema.builder(Object.class)
                .name("Item")
                .add(Models.field("a", ValueType.INT))
                .build();
        Schema<Object> second = Schema.builder(Object.class)
                .name("Item")
                .add(Models.field("b", ValueType.INT))
                .build();
        Schema<Object> owner = Schema.builder(Object.class)
                .add(new ToOne<>(Relation.named("first"), () -> first, row -> null))
                .add(new ToOne<>(Relation.named("second"), () -> second, row -> null))
                .build();

        JsonNode root = Document.of(owner, Dialect.NAUTOBOT).root();

        JsonNode row = root.at("/components/schemas/NautobotObjectRow/properties");
        assertThat(root.at(row.at("/first/$ref").asText().substring(1) + "/properties")
                        .fieldNames())
                .toIterable()
                .containsExactly("a");
        assertThat(root.at(row.at("/second/$ref").asText().substring(1) + "/properties")
                        .fieldNames())
                .toIterable()
                .containsExactly("b");
    }
}
