package dev.filterable.internal.openapi;

import dev.filterable.Schema;
import dev.filterable.internal.util.Ascii;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The named schemas of one document. A name is the dialect, the rows' name and a last word that tells its part. */
public final class Components {
    private final String prefix;
    private final Schema<?> subject;
    private final Map<String, Object> schemas = new LinkedHashMap<>();
    private final Map<Schema<?>, JsonSchema> briefs = new HashMap<>();

    Components(String prefix, Schema<?> subject) {
        this.prefix = prefix;
        this.subject = subject;
    }

    /** Names the schema of the listed rows, and returns the reference to it. */
    public JsonSchema row(JsonSchema row) {
        return named(identifier(subject) + "Row", row.described(subject.description()));
    }

    /** Returns the reference to a related row's schema, which is made on first use and must name no further one. */
    public JsonSchema brief(Schema<Object> target, Supplier<JsonSchema> brief) {
        return briefs.computeIfAbsent(target, unused -> {
            // Types from different packages may share a name.
            String name = identifier(target) + "Brief";
            for (int n = 2; schemas.containsKey(prefix + name); n++) {
                name = identifier(target) + "Brief" + n;
            }
            return named(name, brief.get());
        });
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
