package dev.filterable.spring.internal.springdoc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The components of the application's document. Equal schemas share a name, and different ones never do. */
final class SharedSchemas {
    private final Components components;
    private final ObjectMapper mapper;
    private final Map<String, JsonNode> added = new HashMap<>();

    SharedSchemas(OpenAPI api, ObjectMapper mapper) {
        if (api.getComponents() == null) {
            api.setComponents(new Components());
        }
        this.components = api.getComponents();
        this.mapper = mapper;
    }

    void add(GeneratedDocument document) {
        // A new name changes the schemas that refer to it, which may then clash in turn.
        for (String name = firstClash(document); name != null; name = firstClash(document)) {
            document.rename(name, freeName(name, document));
        }
        for (Map.Entry<String, JsonNode> schema : document.schemas().properties()) {
            if (added.putIfAbsent(schema.getKey(), schema.getValue()) == null) {
                components.addSchemas(schema.getKey(), mapper.convertValue(schema.getValue(), Schema.class));
            }
        }
    }

    private @Nullable String firstClash(GeneratedDocument document) {
        return document.schemas().properties().stream()
                .filter(schema -> clashes(schema.getKey(), schema.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    private String freeName(String name, GeneratedDocument document) {
        int n = 2;
        while (document.schemas().has(name + n)
                || clashes(name + n, document.schemas().get(name))) {
            n++;
        }
        return name + n;
    }

    private boolean clashes(String name, JsonNode schema) {
        return components.getSchemas() != null
                && components.getSchemas().containsKey(name)
                && !schema.equals(added.get(name));
    }
}
