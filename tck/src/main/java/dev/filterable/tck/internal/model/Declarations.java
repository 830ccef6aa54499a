package dev.filterable.tck.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.io.Texts;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What is known about one collection before its rows are read, mostly from an OpenAPI document.
 *
 * @param offers parameter names, or where one parameter holds the whole filter, a field, a space and an operator
 * @param types by field, with dots into related rows
 * @param collections the paths of the server's lists, where related rows may be found
 * @param binding whether the user named the document, and so wants the server held to it
 * @param notes sentences for the report, such as what could not be read
 */
public record Declarations(
        Set<String> offers, Map<String, Type> types, List<String> collections, boolean binding, List<String> notes) {
    public static final Declarations NONE = new Declarations(Set.of(), Map.of(), List.of(), false, List.of());

    public static Declarations of(JsonNode json) {
        Map<String, Type> types = new TreeMap<>();
        json.path("types")
                .forEachEntry((name, type) -> Type.named(type.asText()).ifPresent(found -> types.put(name, found)));
        return new Declarations(
                new TreeSet<>(Json.texts(json.path("offers"))),
                types,
                Json.texts(json.path("collections")),
                json.path("binding").asBoolean(true),
                Json.texts(json.path("notes")));
    }

    /** Whether the kit has nothing to go by yet. */
    public boolean isEmpty() {
        return offers.isEmpty() && types.isEmpty() && collections.isEmpty();
    }

    public Declarations withNotes(List<String> otherNotes) {
        return new Declarations(offers, types, collections, binding, otherNotes);
    }

    public Declarations among(List<String> otherCollections) {
        return new Declarations(offers, types, otherCollections, binding, notes);
    }

    /** The same facts as mere hints, for a document that the kit found by itself. */
    public Declarations asHints(String source) {
        String note = "The kit took the names and types of filters from the OpenAPI document at " + source + ".";
        return new Declarations(offers, types, collections, false, List.of(note));
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("binding", binding);
        json.set("offers", Json.tree(offers));
        ObjectNode typeNames = json.putObject("types");
        types.forEach((name, type) -> typeNames.put(name, Texts.lower(type.name())));
        json.set("collections", Json.tree(collections));
        json.set("notes", Json.tree(notes));
        return json;
    }
}
