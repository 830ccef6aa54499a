package dev.filterable.spring.internal.springdoc;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.filterable.web.EndpointDocument;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import java.util.HashMap;
import java.util.Map;

/** The components of the application's document. Equal schemas share a name, and different ones never do. */
final class SharedSchemas {
    private final Components components;
    private final ObjectMapper mapper;
    private final Map<String, Object> added = new HashMap<>();

    SharedSchemas(OpenAPI api, ObjectMapper mapper) {
        if (api.getComponents() == null) {
            api.setComponents(new Components());
        }
        this.components = api.getComponents();
        this.mapper = mapper;
    }

    void add(EndpointDocument document) {
        document.renameClashes(this::clashes);
        for (Map.Entry<String, Object> schema : document.schemas().entrySet()) {
            if (added.putIfAbsent(schema.getKey(), schema.getValue()) == null) {
                components.addSchemas(schema.getKey(), mapper.convertValue(schema.getValue(), Schema.class));
            }
        }
    }

    private boolean clashes(String name, Object schema) {
        return components.getSchemas() != null
                && components.getSchemas().containsKey(name)
                && !schema.equals(added.get(name));
    }
}
