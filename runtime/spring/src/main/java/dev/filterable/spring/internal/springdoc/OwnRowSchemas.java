package dev.filterable.spring.internal.springdoc;

import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.filterable.spring.internal.endpoint.ListMethod;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.utils.SpringDocAnnotationsUtils;

/** Has springdoc describe the application's own rows, so that they share their components with its other methods. */
final class OwnRowSchemas {
    private static final TypeReference<Map<String, Object>> JSON_OBJECT = new TypeReference<>() {};

    private OwnRowSchemas() {}

    /** Adds the components that a method's own rows need, and returns their schema, or null if it names no such type. */
    static @Nullable Map<String, Object> resolve(ListMethod method, OpenAPI api) {
        Type type = method.ownRowType();
        if (type == null) {
            return null;
        }
        if (api.getComponents() == null) {
            api.setComponents(new Components());
        }
        JsonView view = method.handler().getMethodAnnotation(JsonView.class);
        Schema<?> schema = SpringDocAnnotationsUtils.extractSchema(
                api.getComponents(), type, view, new Annotation[0], api.getSpecVersion());
        ObjectMapper mapper = api.getSpecVersion() == SpecVersion.V31 ? Json31.mapper() : Json.mapper();
        return schema == null ? Map.of() : mapper.convertValue(schema, JSON_OBJECT);
    }
}
