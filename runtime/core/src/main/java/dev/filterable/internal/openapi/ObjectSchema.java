package dev.filterable.internal.openapi;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Collects the properties of an object's schema. */
public final class ObjectSchema {
    private final Map<String, Object> properties = new LinkedHashMap<>();
    private final Set<String> required = new LinkedHashSet<>();

    public ObjectSchema always(String name, JsonSchema schema, String description) {
        required.add(name);
        return sometimes(name, schema, description);
    }

    public ObjectSchema sometimes(String name, JsonSchema schema, String description) {
        properties.put(name, schema.described(description).keywords());
        return this;
    }

    public JsonSchema build() {
        JsonSchema object = JsonSchema.ofType("object").with("properties", properties);
        return required.isEmpty() ? object : object.with("required", required);
    }
}
