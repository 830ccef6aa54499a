package dev.filterable.tck.internal.openapi;

import dev.filterable.tck.internal.http.Urls;
import dev.filterable.tck.internal.io.Texts;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The GET operation of one path in a document.
 *
 * @param template the path as the document spells it, such as {@code /shelves/{id}/books}
 * @param item what the document says about all methods of the path
 */
record Operation(String template, Element item, Element get) {
    static final List<String> ROW_LISTS = List.of("results", "resources", "data", "content");

    static Optional<Operation> get(Element paths, String template, Documents documents) {
        return documents
                .resolve(paths.member(template))
                .filter(item -> item.member("get").exists())
                .map(item -> new Operation(
                        template, item, documents.resolve(item.member("get")).orElse(item.member("get"))));
    }

    /** What a path has before the template, if it ends with the template. */
    static Optional<String> prefixOf(String template, String path) {
        List<String> expected = Texts.split(Urls.withoutFinalSlash(template), "/");
        List<String> actual = Texts.split(Urls.withoutFinalSlash(path), "/");
        int extra = actual.size() - expected.size();
        if (extra < 0 || !expected.get(expected.size() - 1).equals(actual.get(actual.size() - 1))) {
            return Optional.empty();
        }
        boolean matches = IntStream.range(1, expected.size())
                .allMatch(
                        i -> expected.get(i).startsWith("{") || expected.get(i).equals(actual.get(extra + i)));
        return matches ? Optional.of(String.join("/", actual.subList(0, extra + 1))) : Optional.empty();
    }

    Optional<String> prefixIn(String path) {
        return prefixOf(template, path);
    }

    /** The schema of the 200 response. */
    Optional<Schema> envelope(Documents documents) {
        return documents
                .resolve(get.member("responses").member("200"))
                .flatMap(Operation::schemaOf)
                .map(body -> new Schema(documents, "the response", List.of(body)));
    }

    static List<Schema> rowsIn(Schema envelope) {
        return ROW_LISTS.stream()
                .flatMap(name -> envelope.property(name).items().stream())
                .toList();
    }

    /** Generated documents often give a list the schema of one row, so a query parameter is reason enough to look. */
    boolean mayBeAList(Documents documents) {
        return parameters(documents)
                        .anyMatch(parameter -> parameter.member("in").text().equals("query"))
                || envelope(documents)
                        .map(envelope -> envelope.propertyNames().isEmpty()
                                || !rowsIn(envelope).isEmpty())
                        .orElse(true);
    }

    Stream<Element> parameters(Documents documents) {
        return Stream.of(item.member("parameters"), get.member("parameters"))
                .flatMap(parameters -> documents.resolve(parameters).stream())
                .flatMap(parameters -> parameters.children().stream())
                .flatMap(parameter -> documents.resolve(parameter).stream());
    }

    /** The schema of a parameter or a response, which stands in it or under one of its media types. */
    static Optional<Element> schemaOf(Element holder) {
        Element content = holder.member("content");
        return Stream.concat(Stream.of(holder, content.member("application/json")), content.children().stream())
                .map(place -> place.member("schema"))
                .filter(Element::exists)
                .findFirst();
    }
}
