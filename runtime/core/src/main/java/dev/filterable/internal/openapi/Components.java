package dev.filterable.internal.openapi;

import dev.filterable.Schema;
import dev.filterable.internal.util.Ascii;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** The named schemas of one document. A name is the dialect, the rows' name and a last word that tells its part. */
public final class Components {
    private final String prefix;
    private final Schema<?> subject;
    private final Map<String, Object> schemas = new LinkedHashMap<>();
    private final Map<Schema<?>, JsonSchema> briefs = new HashMap<>();
    private final Map<Schema<?>, JsonSchema> nestedDtos = new HashMap<>();

    Components(String prefix, Schema<?> subject) {
        this.prefix = prefix;
        this.subject = subject;
    }

    /** Names the schema of the listed rows, and returns the reference to it. */
    public JsonSchema row(JsonSchema row) {
        return named(identifier(subject) + "Row", row.described(subject.description()));
    }

    /** Returns the reference to a related row's schema, which is made on first use and must name no further one. */
    public JsonSchema brief(Schema<Object> target, Function<Schema<Object>, JsonSchema> briefOf) {
        JsonSchema known = briefs.get(target);
        if (known == null) {
            known = newBrief(target, briefOf);
            briefs.put(target, known);
        }
        return known;
    }

    private JsonSchema newBrief(Schema<Object> target, Function<Schema<Object>, JsonSchema> briefOf) {
        JsonSchema brief = briefOf.apply(target);
        String name = identifier(target) + "Brief";
        if (target == target.whole()) {
            return named(freeName(name), brief);
        }
        // Documents are merged, so a row with fewer members must not take the name that others give to the whole row.
        boolean looksWhole =
                brief.keywords().equals(briefOf.apply(target.whole()).keywords());
        return looksWhole ? brief(target.whole(), briefOf) : named(freeName(name + "In" + identifier(subject)), brief);
    }

    /** Returns the reference to a nested DTO's schema, which is made on first use and may refer to itself. */
    JsonSchema nested(Schema<Object> dto, Function<Schema<Object>, JsonSchema> schemaOf) {
        JsonSchema reference = nestedDtos.get(dto);
        if (reference == null) {
            // Documents are merged, and another listed type may hide other members of the same DTO.
            String name = freeName(identifier(dto) + "In" + identifier(subject));
            reference = named(name, new JsonSchema(Map.of()));
            nestedDtos.put(dto, reference);
            named(name, schemaOf.apply(dto));
        }
        return reference;
    }

    /** Types from different packages may share a name, and two relations may show one type differently. */
    private String freeName(String wanted) {
        String name = wanted;
        for (int n = 2; schemas.containsKey(prefix + name); n++) {
            name = wanted + n;
        }
        return name;
    }

    /** Returns the reference to the body in which Django REST Framework says what is wrong or missing. */
    public JsonSchema detail(String name, String description) {
        return named(
                name,
                new ObjectSchema()
                        .always("detail", JsonSchema.STRING, description)
                        .build());
    }

    /** Returns the reference to a link in the style of HAL. */
    public JsonSchema halLink() {
        return named(
                "Link",
                new ObjectSchema()
                        .always("href", JsonSchema.URL_REFERENCE, "A path and query.")
                        .build());
    }

    JsonSchema page(JsonSchema envelope) {
        return named(identifier(subject) + "Page", envelope);
    }

    /** Names a schema that is the same in all documents of the dialect. The name must not end like the others. */
    public JsonSchema named(String name, JsonSchema schema) {
        schemas.put(prefix + name, schema.keywords());
        return new JsonSchema(Map.of("$ref", "#/components/schemas/" + prefix + name));
    }

    /** Returns a schema's name in the few characters that a component's may have. */
    static String identifier(Schema<?> schema) {
        StringBuilder identifier = new StringBuilder();
        for (char c : schema.name().toCharArray()) {
            if (Ascii.isLetter(c) || Ascii.isDigit(c)) {
                identifier.append(c);
            } else {
                identifier.append('_').append(Integer.toHexString(c)).append('_');
            }
        }
        return identifier.toString();
    }

    Map<String, Object> toJson() {
        return Map.of("schemas", schemas);
    }
}
