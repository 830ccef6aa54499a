package dev.filterable.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.Dialect;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.inventory.model.DeviceFilters;
import dev.filterable.rest.Queries;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The extension {@code x-filterable} against the two expression parsers. */
class ExtensionTest {
    private static final List<String> MANAGEIQ = List.of("=", "!=", "==", "!==", "<", "<=", ">", ">=", "=~", "!~");
    private static final List<String> BLUECAT =
            List.of("eq", "ne", "gt", "ge", "lt", "le", "contains", "startsWith", "endsWith", "in");

    private static final Map<String, String> VALUE_BY_TYPE = Map.of(
            "text", "42",
            "integer", "4",
            "decimal", "4.5",
            "boolean", "true",
            "uuid", "123e4567-e89b-12d3-a456-426614174000",
            "date", "2024-05-17",
            "instant", "2024-05-17T09:30:00Z",
            "address", "10.0.0.1",
            "network", "10.0.0.0/24");

    private static final Map<String, String> VALUE_BY_EXTENDED_TYPE = Map.of(
            "time-local", "09:30",
            "duration", "PT15M",
            "year-month", "2024-05",
            "char", "A",
            "language-tag", "en-US",
            "currency", "EUR",
            "uri-reference", "https://example.com/a",
            "time-zone", "Europe/Paris");

    private static String parameterOf(Dialect dialect) {
        return dialect == Dialect.MANAGEIQ ? "filter[]" : "filter";
    }

    private static JsonNode fields(Schema<?> schema, Dialect dialect, RequestContext context) {
        return Document.of(schema, dialect, context)
                .parameters()
                .get(parameterOf(dialect))
                .at("/x-filterable/fields");
    }

    @ParameterizedTest
    @EnumSource(names = {"MANAGEIQ", "BLUECAT"})
    void anOperatorOrFormIsListedJustIfItIsAccepted(Dialect dialect) {
        int compared = 0;
        for (Schema<?> schema : Models.processed()) {
            for (RequestContext context : DriftTest.contexts(schema)) {
                for (JsonNode field : fields(schema, dialect, context)) {
                    Set<String> listed = new HashSet<>();
                    field.get("operators").forEach(operator -> listed.add(operator.asText()));
                    field.get("forms").forEach(form -> listed.add(form.asText()));
                    Map<String, String> accepted = dialect == Dialect.MANAGEIQ ? manageIq(field) : blueCat(field);
                    accepted.values().removeIf(filter -> {
                        String query = Document.encode(parameterOf(dialect)) + "=" + Document.encode(filter);
                        return !Queries.validate(schema, dialect, query, context)
                                .isEmpty();
                    });
                    assertThat(listed).as("%s: %s", schema.name(), field).isEqualTo(accepted.keySet());
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(500);
    }

    private static String valueOf(JsonNode field) {
        JsonNode values = field.path("values");
        String type = field.get("type").asText();
        return values.isArray()
                ? values.get(values.size() - 1).asText()
                : VALUE_BY_TYPE.getOrDefault(type, VALUE_BY_EXTENDED_TYPE.get(type));
    }

    private static Map<String, String> manageIq(JsonNode field) {
        String name = field.get("name").asText();
        String value = valueOf(field);
        Map<String, String> filters = new HashMap<>(Map.of(
                "null", name + "=null",
                "list", name + "=[" + value + "]",
                "startsWith", name + "=1%",
                "endsWith", name + "=%1",
                "contains", name + "=%1%",
                "iregex", name + "=~/1/i"));
        MANAGEIQ.forEach(operator -> filters.put(operator, name + operator + value));
        return filters;
    }

    private static Map<String, String> blueCat(JsonNode field) {
        String name = field.get("name").asText();
        String type = field.get("type").asText();
        String quote = Set.of("integer", "decimal", "boolean").contains(type) ? "" : "'";
        Map<String, String> filters = new HashMap<>(Map.of("null", name + ":null"));
        for (String operator : BLUECAT) {
            String value = type.equals("network") && operator.equals("contains") ? "10.0.0.1" : valueOf(field);
            filters.put(operator, name + ":" + operator + "(" + quote + value + quote + ")");
        }
        return filters;
    }

    /** Programs rely on this form of version 1. */
    @Test
    void hasItsPublishedForm() {
        JsonNode filter = Document.of(DeviceFilters.schema(), Dialect.BLUECAT)
                .parameters()
                .get("filter");

        assertThat(filter.at("/x-filterable/version").asInt()).isEqualTo(1);
        assertThat(filter.at("/x-filterable/dialect").asText()).isEqualTo("bluecat");
        assertThat(filter.at("/x-filterable/fields"))
                .containsAll(
                        Document.read(
                                """
                [{"name": "memoryMb", "type": "integer", "nullable": false,
                  "operators": ["eq", "ne", "gt", "ge", "lt", "le", "in"], "forms": ["null"]},
                 {"name": "customFields.tier", "type": "enum", "nullable": true,
                  "operators": ["eq", "ne", "in"], "forms": ["null"], "values": ["gold", "silver", "bronze"]},
                 {"name": "interfaces.enabled", "type": "boolean", "nullable": true,
                  "operators": ["eq", "ne", "in"], "forms": ["null"], "toMany": true}]"""));
    }

    @ParameterizedTest
    @EnumSource(names = {"MANAGEIQ", "BLUECAT"})
    void theDescriptionHasTheGrammarAndATableThatOddValuesCannotBreak(Dialect dialect) {
        JsonNode filter =
                Document.of(ParcelFilters.schema(), dialect).parameters().get(parameterOf(dialect));

        assertThat(filter.get("description").asText())
                .contains("\"or", "| `size` | one of `none`, `` 10,5 \\| `cm` ``, `LARGE` |", "On a related `Depot`");
    }
}
