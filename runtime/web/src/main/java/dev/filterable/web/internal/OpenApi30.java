package dev.filterable.web.internal;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rewrites a schema of OpenAPI 3.1 for OpenAPI 3.0, which has no null type. */
public final class OpenApi30 {
    private OpenApi30() {}

    public static void convert(@Nullable Object node) {
        if (!(node instanceof Map<?, ?>)) {
            return;
        }
        Map<String, Object> schema = JsonTrees.at(node);
        // As "example", Swagger UI would send every one of them at once.
        schema.remove("examples");
        if (schema.get("type") instanceof List<?> types) {
            schema.put("nullable", true);
            schema.put("type", types.get(0));
        }
        if (schema.get("anyOf") instanceof List<?> alternatives) {
            if (alternatives.removeIf(OpenApi30::isNullType)) {
                schema.put("nullable", true);
            }
            alternatives.forEach(OpenApi30::convert);
        }
        JsonTrees.at(schema, "properties").values().forEach(OpenApi30::convert);
        convert(schema.get("items"));
        convert(schema.get("additionalProperties"));
    }

    private static boolean isNullType(Object schema) {
        return "null".equals(JsonTrees.at(schema).get("type"));
    }
}
