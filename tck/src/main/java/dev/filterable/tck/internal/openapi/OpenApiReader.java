package dev.filterable.tck.internal.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.model.Declarations;
import dev.filterable.tck.internal.model.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Reads the parameters and the row types of one list operation. */
final class OpenApiReader {
    private static final int EXTENSION_VERSION = 1;

    private final Documents documents;
    private final Set<String> offers = new TreeSet<>();
    private final Map<String, Type> types = new TreeMap<>();

    private OpenApiReader(Documents documents) {
        this.documents = documents;
    }

    static Declarations read(Operation operation, Documents documents) {
        OpenApiReader reader = new OpenApiReader(documents);
        operation.envelope(documents).ifPresent(reader::readRowTypes);
        operation.parameters(documents).forEach(reader::readParameter);
        return new Declarations(reader.offers, reader.types, List.of(), true, documents.notes());
    }

    private void readParameter(Element parameter) {
        String name = parameter.member("name").text();
        if (name.isEmpty() || !parameter.member("in").exists()) {
            documents.note(
                    name.isEmpty() ? "a parameter" : "the parameter '" + name + "'", "it needs both 'name' and 'in'");
        } else if (parameter.member("in").text().equals("query")) {
            offers.add(name);
            // Swagger 2 puts the type in the parameter itself.
            Element definition = Operation.schemaOf(parameter).orElse(parameter);
            Schema schema = new Schema(documents, "the parameter '" + name + "'", List.of(definition));
            schema.items().orElse(schema).type().ifPresent(type -> types.putIfAbsent(name.replace("__", "."), type));
            readExtension(parameter.member("x-filterable").json());
        }
    }

    private void readExtension(JsonNode extension) {
        if (extension.path("version").asInt() > EXTENSION_VERSION) {
            documents.note(
                    "x-filterable", "its version " + extension.path("version").asInt() + " needs a newer kit");
            return;
        }
        for (JsonNode field : extension.path("fields")) {
            String path = field.path("name").asText();
            Type.named(field.path("type").asText()).ifPresent(type -> types.put(path, type));
            Json.texts(field.path("operators")).forEach(operator -> offers.add(path + " " + operator));
        }
    }

    private void readRowTypes(Schema envelope) {
        List<Schema> rows = Operation.rowsIn(envelope);
        if (rows.isEmpty()) {
            documents.note(
                    "the types of the rows",
                    "the response has no array named " + String.join(" or ", Operation.ROW_LISTS));
        }
        for (Schema row : rows) {
            row.propertyNames().forEach(name -> row.property(name).type().ifPresent(type -> types.put(name, type)));
        }
    }
}
