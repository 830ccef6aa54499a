package dev.filterable.tck.internal.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Urls;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.io.TextFiles;
import dev.filterable.tck.result.CannotRunException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An OpenAPI document and the local files that it refers to, with a note for each part that cannot be read. */
final class Documents {
    private static final Pattern URL_OR_ABSOLUTE_PATH = Pattern.compile("(?s)([A-Za-z][A-Za-z0-9+.-]*:|[/\\\\]).*");

    private final Map<Path, Element> files = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    static Element parse(String text, String source, @Nullable Path file) {
        JsonNode json = Json.parse(text);
        JsonNode root = json.isMissingNode() ? YamlTree.parse(text, source) : json;
        return new Element(root, root, file);
    }

    void note(String what, String why) {
        notes.add("The kit could not read " + what + " in the OpenAPI document: " + why + ".");
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    /** What a chain of references leads to, or the element itself if it is no reference. */
    Optional<Element> resolve(Element element) {
        Set<JsonNode> visited = Collections.newSetFromMap(new IdentityHashMap<>());
        Optional<Element> found = Optional.of(element);
        while (found.isPresent() && found.get().json().has("$ref")) {
            if (!visited.add(found.get().json())) {
                return unreadable(found.get(), "it leads back to itself");
            }
            found = follow(found.get());
        }
        return found;
    }

    private Optional<Element> follow(Element reference) {
        String[] halves = reference.member("$ref").text().split("#", 2);
        String pointer = halves.length == 2 ? Urls.decoded(halves[1]) : "";
        if (!pointer.isEmpty() && !pointer.startsWith("/")) {
            return unreadable(reference, "only a JSON pointer such as #/components/schemas/Book can follow the #");
        }
        Optional<Element> document =
                halves[0].isEmpty() ? Optional.of(reference) : open(Urls.decoded(halves[0]), reference);
        return document.map(found -> found.atPointer(pointer))
                .flatMap(target ->
                        target.exists() ? Optional.of(target) : unreadable(reference, "it points at nothing"));
    }

    private Optional<Element> open(String name, Element reference) {
        Path from = reference.file();
        if (URL_OR_ABSOLUTE_PATH.matcher(name).matches()) {
            return unreadable(
                    reference,
                    "only relative paths are followed. Save that file beside the document, and refer to it by name");
        }
        if (from == null) {
            return unreadable(
                    reference,
                    "a document from a URL cannot refer to other files. Save them all, and give --openapi the main file");
        }
        try {
            Path file = from.resolveSibling(name).normalize();
            if (!Files.isRegularFile(file)) {
                return unreadable(reference, "there is no such file");
            }
            return Optional.of(files.computeIfAbsent(file, unused -> parse(TextFiles.read(file), name, file)));
        } catch (CannotRunException | InvalidPathException e) {
            return unreadable(reference, "its file cannot be read as JSON or YAML");
        }
    }

    private Optional<Element> unreadable(Element reference, String why) {
        // Notes are recorded, and a URL's user name or query may be a credential.
        String shown =
                reference.member("$ref").text().replaceFirst("//[^/]*@", "//").replaceFirst("\\?[^#]*", "");
        note("the $ref '" + shown + "'", why);
        return Optional.empty();
    }
}
