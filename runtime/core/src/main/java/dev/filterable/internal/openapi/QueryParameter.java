package dev.filterable.internal.openapi;

import dev.filterable.internal.util.Json;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A documented query parameter. Its example belongs in its schema: Swagger UI fills in and sends every example that
 * stands on a parameter itself, and a hundred filters at once match no row.
 *
 * @param explode whether an array repeats the parameter, rather than putting commas between its items
 * @param extras further members of the parameter's object
 */
public record QueryParameter(
        String name, String description, JsonSchema schema, boolean explode, Map<String, Object> extras) {

    /** Returns a parameter that takes one value or, if the schema is an array, is repeated. */
    public static QueryParameter of(String name, String description, JsonSchema schema) {
        return new QueryParameter(name, description, schema, true, Map.of());
    }

    /** Returns a parameter whose array has commas between its items. */
    public static QueryParameter commaSeparated(String name, String description, JsonSchema array) {
        return new QueryParameter(name, description, array, false, Map.of());
    }

    public QueryParameter with(String member, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(extras);
        more.put(member, value);
        return new QueryParameter(name, description, schema, explode, more);
    }

    /** Returns this parameter with its example where Swagger UI fills it in. */
    public QueryParameter prefilled() {
        Object example = schema.example();
        return example == null ? this : with("example", example);
    }

    QueryParameter describedAs(String text) {
        return new QueryParameter(name, text, schema, explode, extras);
    }

    QueryParameter introducedBy(String introduction) {
        return describedAs(introduction + "\n\n" + description);
    }

    /** Joins the text directly, since a build of many entities writes hundreds of thousands of parameters. */
    Json.Written toJson() {
        String members =
                "{\"name\":" + Json.write(name) + ",\"in\":\"query\",\"description\":" + Json.write(description)
                        + ",\"style\":\"form\",\"explode\":" + explode + ",\"schema\":" + schema.json();
        return new Json.Written(
                members + (extras.isEmpty() ? "}" : "," + Json.write(extras).substring("{".length())));
    }
}
