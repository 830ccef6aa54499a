package dev.filterable.spring.internal.springdoc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Rewrites schemas for an application that has told springdoc to write OpenAPI 3.0, which has no null type. */
final class OpenApi30 {
    private OpenApi30() {}

    static void lower(GeneratedDocument document) {
        document.operation().findValues("schema").forEach(OpenApi30::lowerSchema);
        document.schemas().forEach(OpenApi30::lowerSchema);
    }

    private static void lowerSchema(JsonNode node) {
        if (!(node instanceof ObjectNode schema)) {
            return;
        }
        // As "example", Swagger UI would send every one of them at once.
        schema.remove("examples");
        if (schema.get("type") instanceof ArrayNode types) {
            schema.put("nullable", true).set("type", types.get(0));
        }
        if (schema.get("anyOf") instanceof ArrayNode alternatives
                && alternatives
                        .get(alternatives.size() - 1)
                        .path("type")
                        .asText()
                        .equals("null")) {
            alternatives.remove(alternatives.size() - 1);
            schema.put("nullable", true);
        }
        schema.path("properties").forEach(OpenApi30::lowerSchema);
        schema.path("anyOf").forEach(OpenApi30::lowerSchema);
        lowerSchema(schema.path("items"));
        lowerSchema(schema.path("additionalProperties"));
    }
}
