package dev.filterable.tck.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Urls;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.result.CannotRunException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the parameters of one list operation from an OpenAPI 3 or Swagger 2 document. */
public final class OpenApiReader {
    private static final int EXTENSION_VERSION = 1;
    private static final int MOST_REFERENCES = 10;

    private final JsonNode document;
    private final Set<String> offers = new TreeSet<>();
    private final Map<String, Type> types = new TreeMap<>();

    private OpenApiReader(JsonNode document) {
        this.document = document;
    }

    public static Declarations read(String text, String source, String collectionPath) {
        OpenApiReader reader = new OpenApiReader(Json.parseDocument(text, source));
        JsonNode item = reader.pathItem(collectionPath, source);
        reader.readRowSchema(item.path("get").path("responses").path("200"));
        Stream.of(item.path("parameters"), item.path("get").path("parameters"))
                .flatMap(JsonNode::valueStream)
                .map(reader::resolve)
                .filter(parameter -> parameter.path("in").asText().equals("query"))
                .forEach(reader::readParameter);
        return new Declarations(reader.offers, reader.types);
    }

    /** The path that spells out most of the URL's end. What precedes it is the server's prefix. */
    private JsonNode pathItem(String collectionPath, String source) {
        return document.path("paths")
                .propertyStream()
                .filter(entry -> resolve(entry.getValue()).has("get"))
                .filter(entry -> matchesEnd(entry.getKey(), collectionPath))
                .max(Comparator.comparingInt(
                        entry -> entry.getKey().replaceAll("\\{[^}]*}", "").length()))
                .map(entry -> resolve(entry.getValue()))
                .orElseThrow(() -> new CannotRunException(
                        source + " describes no GET " + collectionPath + ". Is it this server's OpenAPI document?"));
    }

    private static boolean matchesEnd(String template, String path) {
        List<String> expected = Texts.split(Urls.withoutFinalSlash(template), "/");
        List<String> actual = Texts.split(Urls.withoutFinalSlash(path), "/");
        int prefix = actual.size() - expected.size();
        if (prefix < 0 || !expected.get(expected.size() - 1).equals(actual.get(actual.size() - 1))) {
            return false;
        }
        return IntStream.range(1, expected.size())
                .allMatch(
                        i -> expected.get(i).startsWith("{") || expected.get(i).equals(actual.get(prefix + i)));
    }

    private void readParameter(JsonNode parameter) {
        String name = parameter.path("name").asText();
        offers.add(name);
        JsonNode schema = parameter.has("schema") ? resolve(parameter.path("schema")) : parameter;
        typeOf(schema.has("items") ? resolve(schema.path("items")) : schema)
                .ifPresent(type -> types.putIfAbsent(name.replace("__", "."), type));
        JsonNode extension = parameter.path("x-filterable");
        if (extension.path("version").asInt() > EXTENSION_VERSION) {
            throw new CannotRunException("The OpenAPI document has x-filterable version " + extension.path("version")
                    + ". Use a newer kit.");
        }
        for (JsonNode field : extension.path("fields")) {
            String path = field.path("name").asText();
            Type.named(field.path("type").asText()).ifPresent(type -> types.put(path, type));
            Json.texts(field.path("operators")).forEach(operator -> offers.add(path + " " + operator));
        }
    }

    private void readRowSchema(JsonNode response) {
        JsonNode resolved = resolve(response);
        JsonNode envelope = resolve(resolved.has("schema") ? resolved.path("schema") : resolved.findPath("schema"));
        for (String rows : List.of("results", "resources", "data")) {
            JsonNode row =
                    resolve(resolve(envelope.path("properties").path(rows)).path("items"));
            row.path("properties")
                    .forEachEntry((name, schema) -> typeOf(resolve(schema)).ifPresent(type -> types.put(name, type)));
        }
    }

    /** A plain string says too little: documents give that type to whatever they cannot describe. */
    private static Optional<Type> typeOf(JsonNode schema) {
        List<String> kinds = schema.path("type").isArray()
                ? Json.texts(schema.path("type"))
                : List.of(schema.path("type").asText());
        Type type =
                switch (schema.path("format").asText()) {
                    case "date" -> Type.DATE;
                    case "date-time" -> Type.INSTANT;
                    case "uuid" -> Type.UUID;
                    case "decimal" -> Type.DECIMAL;
                    default -> null;
                };
        if (type != null) {
            return Optional.of(type);
        }
        if (kinds.contains("string")) {
            return schema.has("enum") ? Optional.of(Type.ENUM) : Optional.empty();
        }
        return kinds.contains("number")
                ? Optional.of(Type.DECIMAL)
                : kinds.stream().flatMap(kind -> Type.named(kind).stream()).findFirst();
    }

    /** Follows references within the document. Those to other files are never fetched. */
    private JsonNode resolve(JsonNode node) {
        JsonNode found = node;
        for (int i = 0; i < MOST_REFERENCES; i++) {
            if (found.path("$ref").asText().startsWith("#/")) {
                found = document.at(found.path("$ref").asText().substring(1));
            } else if (found.path("allOf").size() == 1) {
                found = found.path("allOf").path(0);
            }
        }
        return found;
    }
}
