package dev.filterable.tck.internal.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Urls;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Declarations;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.result.CannotRunException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the parameters of one list operation from an OpenAPI 3 or Swagger 2 document. */
public final class OpenApiReader {
    private static final int EXTENSION_VERSION = 1;
    private static final List<String> ROW_LISTS = List.of("results", "resources", "data");

    private final Documents documents = new Documents();
    private final Set<String> offers = new TreeSet<>();
    private final Map<String, Type> types = new TreeMap<>();

    private OpenApiReader() {}

    /** {@code file} is where the text was read from, or null if it was fetched and so may refer to no file. */
    public static Declarations read(String text, String source, @Nullable Path file, String collectionPath) {
        OpenApiReader reader = new OpenApiReader();
        Element item = reader.pathItem(Documents.parse(text, source, file), collectionPath, source);
        Element get = reader.documents.resolve(item.member("get")).orElse(item.member("get"));
        reader.resolved(get.member("responses").member("200")).forEach(reader::readRowSchema);
        Stream.of(item.member("parameters"), get.member("parameters"))
                .flatMap(reader::resolved)
                .flatMap(parameters -> parameters.children().stream())
                .flatMap(reader::resolved)
                .forEach(reader::readParameter);
        return new Declarations(reader.offers, reader.types, reader.documents.notes());
    }

    private Stream<Element> resolved(Element element) {
        return documents.resolve(element).stream();
    }

    /** The path that spells out most of the URL's end. What precedes it is the server's prefix. */
    private Element pathItem(Element document, String collectionPath, String source) {
        Element paths = documents.resolve(document.member("paths")).orElse(document.member("paths"));
        Comparator<String> byLiteralLength = Comparator.comparingInt(
                template -> template.replaceAll("\\{[^}]*}", "").length());
        return paths.json()
                .propertyStream()
                .map(Map.Entry::getKey)
                .filter(template -> matchesEnd(template, collectionPath))
                .sorted(byLiteralLength.reversed())
                .flatMap(template -> resolved(paths.member(template)))
                .filter(item -> item.member("get").exists())
                .findFirst()
                .orElseThrow(() -> new CannotRunException(source + " describes no GET " + collectionPath + ". "
                        + documents.notes().stream().findFirst().orElse("Is it this server's OpenAPI document?")));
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

    private void readParameter(Element parameter) {
        String name = parameter.member("name").text();
        if (name.isEmpty() || !parameter.member("in").exists()) {
            documents.note(
                    name.isEmpty() ? "a parameter" : "the parameter '" + name + "'", "it needs both 'name' and 'in'");
        } else if (parameter.member("in").text().equals("query")) {
            offers.add(name);
            // Swagger 2 puts the type in the parameter itself.
            Element definition = schemaOf(parameter).orElse(parameter);
            Schema schema = new Schema(documents, "the parameter '" + name + "'", List.of(definition));
            schema.items().orElse(schema).type().ifPresent(type -> types.putIfAbsent(name.replace("__", "."), type));
            readExtension(parameter.member("x-filterable").json());
        }
    }

    private void readExtension(JsonNode extension) {
        if (extension.path("version").asInt() > EXTENSION_VERSION) {
            throw new CannotRunException("The OpenAPI document has x-filterable version "
                    + extension.path("version").asInt() + ". Use a newer kit.");
        }
        for (JsonNode field : extension.path("fields")) {
            String path = field.path("name").asText();
            Type.named(field.path("type").asText()).ifPresent(type -> types.put(path, type));
            Json.texts(field.path("operators")).forEach(operator -> offers.add(path + " " + operator));
        }
    }

    private void readRowSchema(Element response) {
        Optional<Element> body = schemaOf(response);
        if (body.isEmpty()) {
            return;
        }
        Schema envelope = new Schema(documents, "the response", List.of(body.get()));
        List<Schema> rows = ROW_LISTS.stream()
                .flatMap(name -> envelope.property(name).items().stream())
                .toList();
        if (rows.isEmpty()) {
            documents.note(
                    "the types of the rows", "the response has no array named " + String.join(" or ", ROW_LISTS));
        }
        for (Schema row : rows) {
            row.propertyNames().forEach(name -> row.property(name).type().ifPresent(type -> types.put(name, type)));
        }
    }

    /** The schema of a parameter or a response, which stands in it or under one of its media types. */
    private static Optional<Element> schemaOf(Element holder) {
        Element content = holder.member("content");
        return Stream.concat(Stream.of(holder, content.member("application/json")), content.children().stream())
                .map(place -> place.member("schema"))
                .filter(Element::exists)
                .findFirst();
    }
}
