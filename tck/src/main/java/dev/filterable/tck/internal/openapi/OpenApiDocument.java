package dev.filterable.tck.internal.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Urls;
import dev.filterable.tck.internal.model.Declarations;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An OpenAPI 3 or Swagger 2 document, parsed once for all the collections that it describes. */
public final class OpenApiDocument {
    private final Element root;
    private final String source;

    private OpenApiDocument(Element root, String source) {
        this.root = root;
        this.source = source;
    }

    /** {@code file} is where the text was read from, or null if it was fetched and so may refer to no file. */
    public static OpenApiDocument parse(String text, String source, @Nullable Path file) {
        return new OpenApiDocument(Documents.parse(text, source, file), source);
    }

    public String source() {
        return source;
    }

    boolean hasPaths() {
        return !root.member("paths").json().isEmpty();
    }

    public boolean describes(String collectionPath) {
        return operationAt(collectionPath, new Documents()).isPresent();
    }

    /** If the document does not describe the collection, the result holds only a note that says so. */
    public Declarations declarations(String collectionPath) {
        Documents documents = new Documents();
        Optional<Operation> operation = operationAt(collectionPath, documents);
        if (operation.isEmpty()) {
            String note = source + " describes no GET " + collectionPath + ", so the run went on without it.";
            return Declarations.NONE.withNotes(
                    Stream.concat(Stream.of(note), documents.notes().stream()).toList());
        }
        String prefix = operation.get().prefixIn(collectionPath).orElseThrow();
        return OpenApiReader.read(operation.get(), documents)
                .among(listTemplates().stream()
                        .map(template -> prefix + template)
                        .toList());
    }

    /** The one whose path spells out most of the URL's end. */
    private Optional<Operation> operationAt(String collectionPath, Documents documents) {
        Element paths = paths(documents);
        Comparator<String> byLiteralLength = Comparator.comparingInt(
                template -> template.replaceAll("\\{[^}]*}", "").length());
        return templatesIn(paths)
                .filter(template -> Operation.prefixOf(template, collectionPath).isPresent())
                .sorted(byLiteralLength.reversed())
                .flatMap(template -> Operation.get(paths, template, documents).stream())
                .findFirst();
    }

    /** The paths on the server, at or below {@code apiRoot}, that may be lists. */
    public List<String> listsUnder(String apiRoot) {
        List<String> templates = listTemplates();
        // A proxy may have put the API under a path that the document knows nothing of.
        List<String> mounts = Urls.ancestors(apiRoot);
        List<String> prefixes = new ArrayList<>();
        mounts.forEach(mount -> prefixes.add(mount + basePath()));
        prefixes.addAll(mounts);
        prefixes.add(Urls.withoutFinalSlash(apiRoot));
        return prefixes.stream()
                .map(prefix -> templates.stream()
                        .map(template -> prefix + template)
                        .filter(path -> Urls.isWithin(path, apiRoot))
                        .toList())
                .filter(paths -> !paths.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Only the path of a server's URL is used, so that a document cannot send credentials to another host. */
    private String basePath() {
        JsonNode server = root.json().path("servers").path(0);
        String url = server.path("url").asText(root.json().path("basePath").asText());
        for (Map.Entry<String, JsonNode> variable : server.path("variables").properties()) {
            url = url.replace(
                    "{" + variable.getKey() + "}",
                    variable.getValue().path("default").asText());
        }
        return Urls.pathOfLink(url).map(Urls::withoutFinalSlash).orElse("");
    }

    private List<String> listTemplates() {
        Documents documents = new Documents();
        Element paths = paths(documents);
        return templatesIn(paths)
                .filter(template -> Urls.pathOfLink(template).equals(Optional.of(template)))
                .flatMap(template -> Operation.get(paths, template, documents).stream())
                .filter(operation -> operation.mayBeAList(documents))
                .map(Operation::template)
                .toList();
    }

    private Element paths(Documents documents) {
        return documents.resolve(root.member("paths")).orElse(root.member("paths"));
    }

    private static Stream<String> templatesIn(Element paths) {
        return paths.json().propertyStream().map(Map.Entry::getKey);
    }
}
