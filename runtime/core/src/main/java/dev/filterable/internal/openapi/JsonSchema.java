package dev.filterable.internal.openapi;

import dev.filterable.internal.util.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A JSON Schema, as its keywords in order. Each method returns a new one, so that parameters can share them. */
public final class JsonSchema {
    public static final JsonSchema ANY = new JsonSchema(Map.of());
    public static final JsonSchema STRING = ofType("string");
    public static final JsonSchema BOOLEAN = ofType("boolean");
    public static final JsonSchema INT32 = ofType("integer").with("format", "int32");
    public static final JsonSchema INT64 = ofType("integer").with("format", "int64");
    public static final JsonSchema URL_REFERENCE = STRING.with("format", "uri-reference");

    private static final String EXAMPLES = "examples";

    private final Map<String, Object> keywords;

    // Many parameters share one schema, so these are worked out once. Threads that race get equal results.
    private volatile @Nullable JsonSchema array;
    private volatile @Nullable String json;

    JsonSchema(Map<String, Object> keywords) {
        this.keywords = keywords;
    }

    /** Returns the schema with these keywords. Unordered maps are sorted, so that each build writes the same document. */
    public static JsonSchema of(Map<String, ?> keywords) {
        return new JsonSchema(ordered(keywords));
    }

    private static Map<String, Object> ordered(Map<?, ?> map) {
        boolean hasOrder = map instanceof LinkedHashMap;
        Map<String, Object> copy = hasOrder ? new LinkedHashMap<>() : new TreeMap<>();
        map.forEach((key, value) -> copy.put(key.toString(), orderedValue(value)));
        return copy;
    }

    private static @Nullable Object orderedValue(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return ordered(map);
        }
        return value instanceof List<?> items
                ? items.stream().map(JsonSchema::orderedValue).toList()
                : value;
    }

    public static JsonSchema ofType(String type) {
        return new JsonSchema(Map.of("type", type));
    }

    /** Returns text that is one of the choices, or any text if they are not known. */
    public static JsonSchema choice(List<String> choices) {
        return choices.isEmpty() ? STRING : STRING.with("enum", choices);
    }

    public static JsonSchema anyOf(JsonSchema first, JsonSchema second) {
        return new JsonSchema(Map.of("anyOf", List.of(first.keywords, second.keywords)));
    }

    public Map<String, Object> keywords() {
        return keywords;
    }

    String json() {
        String known = json;
        if (known == null) {
            known = Json.write(keywords);
            json = known;
        }
        return known;
    }

    public JsonSchema with(String keyword, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(keywords);
        more.put(keyword, value);
        return new JsonSchema(more);
    }

    public JsonSchema described(String description) {
        return description.isEmpty() ? this : with("description", description);
    }

    public JsonSchema withExample(@Nullable Object example) {
        return example == null ? this : with(EXAMPLES, List.of(example));
    }

    public @Nullable Object example() {
        return keywords.get(EXAMPLES) instanceof List<?> examples ? examples.get(0) : null;
    }

    /** Returns the array of these values, whose example holds this one's. */
    public JsonSchema array() {
        JsonSchema known = array;
        if (known == null) {
            known = newArray();
            array = known;
        }
        return known;
    }

    private JsonSchema newArray() {
        Map<String, Object> items = new LinkedHashMap<>(keywords);
        items.remove(EXAMPLES);
        Object example = example();
        return ofType("array").with("items", items).withExample(example == null ? null : List.of(example));
    }

    public JsonSchema orNull() {
        if (!(keywords.get("type") instanceof String type)) {
            List<?> alternatives = keywords.get("anyOf") instanceof List<?> listed ? listed : List.of(keywords);
            return new JsonSchema(Map.of("anyOf", plus(alternatives, Map.of("type", "null"))));
        }
        JsonSchema nullable = with("type", List.of(type, "null"));
        return keywords.get("enum") instanceof List<?> choices ? nullable.with("enum", plus(choices, null)) : nullable;
    }

    private static List<@Nullable Object> plus(List<?> items, @Nullable Object last) {
        List<@Nullable Object> longer = new ArrayList<>(items);
        longer.add(last);
        return longer;
    }
}
