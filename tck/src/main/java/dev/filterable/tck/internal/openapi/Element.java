package dev.filterable.tck.internal.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a document, with what its references are relative to.
 *
 * @param root the whole document that it stands in
 * @param file that document's file, or null if it was fetched from a URL
 */
record Element(JsonNode json, JsonNode root, @Nullable Path file) {
    Element member(String name) {
        return new Element(json.path(name), root, file);
    }

    /** The items of an array, or the values of an object. */
    List<Element> children() {
        return json.valueStream().map(child -> new Element(child, root, file)).toList();
    }

    Element atPointer(String pointer) {
        return new Element(root.at(pointer), root, file);
    }

    boolean exists() {
        return !json.isMissingNode();
    }

    String text() {
        return json.asText();
    }
}
