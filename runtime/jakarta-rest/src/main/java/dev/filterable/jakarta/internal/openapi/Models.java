package dev.filterable.jakarta.internal.openapi;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;

/** Turns the maps and lists of a generated document into MicroProfile's model, which has no reader of its own. */
final class Models {
    private Models() {}

    static Operation operation(Object json) {
        Operation operation = OASFactory.createOperation();
        members(json).forEach((name, value) -> {
            switch (name) {
                case "operationId" -> operation.setOperationId((String) value);
                case "summary" -> operation.setSummary((String) value);
                case "description" -> operation.setDescription((String) value);
                case "parameters" -> operation.setParameters(eachItem(value, Models::parameter));
                case "responses" -> operation.setResponses(responses(value));
                default -> operation.addExtension(name, value);
            }
        });
        return operation;
    }

    private static Parameter parameter(Object json) {
        Parameter parameter = OASFactory.createParameter();
        members(json).forEach((name, value) -> {
            switch (name) {
                case "name" -> parameter.setName((String) value);
                case "in" -> parameter.setIn(constant(Parameter.In.class, value));
                case "description" -> parameter.setDescription((String) value);
                case "required" -> parameter.setRequired((Boolean) value);
                case "deprecated" -> parameter.setDeprecated((Boolean) value);
                case "style" -> parameter.setStyle(constant(Parameter.Style.class, value));
                case "explode" -> parameter.setExplode((Boolean) value);
                case "example" -> parameter.setExample(value);
                case "schema" -> parameter.setSchema(schema(value));
                default -> parameter.addExtension(name, value);
            }
        });
        return parameter;
    }

    private static APIResponses responses(Object json) {
        APIResponses responses = OASFactory.createAPIResponses();
        eachMember(json, Models::response).forEach(responses::addAPIResponse);
        return responses;
    }

    private static APIResponse response(Object json) {
        APIResponse response = OASFactory.createAPIResponse();
        members(json).forEach((name, value) -> {
            switch (name) {
                case "description" -> response.setDescription((String) value);
                case "content" -> response.setContent(content(value));
                default -> response.addExtension(name, value);
            }
        });
        return response;
    }

    private static Content content(Object json) {
        Content content = OASFactory.createContent();
        members(json)
                .forEach((mediaType, body) -> content.addMediaType(
                        mediaType,
                        OASFactory.createMediaType()
                                .schema(eachMember(body, Models::schema).get("schema"))));
        return content;
    }

    static Schema schema(Object json) {
        Schema schema = OASFactory.createSchema();
        if (json instanceof Boolean anyOrNone) {
            return schema.booleanSchema(anyOrNone);
        }
        members(json).forEach((keyword, value) -> {
            switch (keyword) {
                case "$ref" -> schema.setRef((String) value);
                case "type" ->
                    schema.setType(eachItem(
                            value instanceof List ? value : List.of(value),
                            type -> constant(Schema.SchemaType.class, type)));
                case "properties" -> schema.setProperties(eachMember(value, Models::schema));
                case "items", "additionalProperties", "not" -> schema.set(keyword, schema(value));
                case "anyOf", "allOf", "oneOf" -> schema.set(keyword, eachItem(value, Models::schema));
                case "minimum", "maximum" -> schema.set(keyword, new BigDecimal(value.toString()));
                case "minItems", "maxItems", "minLength", "maxLength" ->
                    schema.set(keyword, ((Number) value).intValue());
                default -> schema.set(keyword, value);
            }
        });
        return schema;
    }

    private static <E extends Enum<E>> E constant(Class<E> type, Object name) {
        return Enum.valueOf(type, name.toString().toUpperCase(Locale.ROOT));
    }

    private static <V> List<V> eachItem(Object array, Function<Object, V> convert) {
        return ((List<?>) array).stream().map(convert).toList();
    }

    private static <V> Map<String, V> eachMember(Object object, Function<Object, V> convert) {
        Map<String, V> converted = new LinkedHashMap<>();
        ((Map<?, ?>) object).forEach((name, value) -> converted.put((String) name, convert.apply(value)));
        return converted;
    }

    private static Map<String, Object> members(Object object) {
        return eachMember(object, Function.identity());
    }
}
