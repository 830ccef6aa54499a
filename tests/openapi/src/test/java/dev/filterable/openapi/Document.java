package dev.filterable.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.rest.OpenApi;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** One GET operation of an OpenAPI document, read as a client would read it. */
record Document(JsonNode root, JsonNode operation) {
    static final ObjectMapper JSON = new ObjectMapper();

    private static final SchemaRegistry VALIDATORS = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            registry -> registry.schemaRegistryConfig(
                    SchemaRegistryConfig.builder().formatAssertionsEnabled(true).build()));

    static Document of(Schema<?> schema, QueryDialect dialect) {
        return of(schema, dialect, RequestContext.defaults());
    }

    static Document of(Schema<?> schema, QueryDialect dialect, RequestContext context) {
        JsonNode root = read(OpenApi.document(schema, dialect, context));
        return new Document(root, root.get("paths").elements().next().get("get"));
    }

    static JsonNode read(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException malformed) {
            throw new UncheckedIOException(malformed);
        }
    }

    Map<String, JsonNode> parameters() {
        Map<String, JsonNode> byName = new LinkedHashMap<>();
        operation
                .get("parameters")
                .forEach(parameter -> byName.put(parameter.get("name").asText(), parameter));
        assertThat(byName)
                .as("parameters with distinct names")
                .hasSize(operation.get("parameters").size());
        return byName;
    }

    boolean isAbridged() {
        return operation.path("x-filterable-abridged").asBoolean();
    }

    /** Returns the example of a parameter, or a missing node. */
    static JsonNode example(JsonNode parameter) {
        return parameter.at("/schema/examples/0");
    }

    /** Encodes a value as the parameter's style and explode say. */
    static String query(JsonNode parameter, JsonNode value) {
        assertThat(parameter.path("style").asText("form")).isEqualTo("form");
        List<String> items = new ArrayList<>();
        if (value.isArray()) {
            value.forEach(item -> items.add(encode(text(item))));
        } else {
            items.add(encode(text(value)));
        }
        String start = encode(parameter.get("name").asText()) + "=";
        return start + String.join(parameter.path("explode").asBoolean(true) ? "&" + start : ",", items);
    }

    private static String text(JsonNode value) {
        return value.isNumber() ? value.decimalValue().toPlainString() : value.asText();
    }

    static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    /** Returns what a response body has wrong, counting a property that is not documented. */
    Function<JsonNode, List<?>> responseCheck(int status) {
        JsonNode content = operation.at("/responses/" + status + "/content");
        JsonNode body = content.path(content.has("application/json") ? "application/json" : "application/problem+json")
                .path("schema");
        assertThat(body.isObject()).as("status %d is documented", status).isTrue();
        ObjectNode definitions = root.at("/components/schemas").deepCopy();
        for (JsonNode definition : definitions) {
            if (definition.has("properties")) {
                ((ObjectNode) definition).put("additionalProperties", false);
            }
        }
        ObjectNode whole = body.<ObjectNode>deepCopy().set("$defs", definitions);
        return check(read(whole.toString().replace("#/components/schemas/", "#/$defs/")));
    }

    static Function<JsonNode, List<?>> check(JsonNode schema) {
        return VALIDATORS.getSchema(schema)::validate;
    }
}
