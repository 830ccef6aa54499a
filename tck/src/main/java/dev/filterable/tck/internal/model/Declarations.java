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
 * What an OpenAPI document promises about one collection.
 *
 * @param offers parameter names, or where one parameter holds the whole filter, a field, a space and an operator
 * @param types by field, with dots into related rows
 * @param notes what could not be read, in sentences for the report
 */
public record Declarations(Set<String> offers, Map<String, Type> types, List<String> notes) {
    public static final Declarations NONE = new Declarations(Set.of(), Map.of(), List.of());

    public static Declarations of(JsonNode json) {
        Map<String, Type> types = new TreeMap<>();
        json.path("types")
                .forEachEntry((name, type) -> Type.named(type.asText()).ifPresent(found -> types.put(name, found)));
        return new Declarations(new TreeSet<>(Json.texts(json.path("offers"))), types, Json.texts(json.path("notes")));
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object();
        json.set("offers", Json.tree(offers));
        ObjectNode typeNames = json.putObject("types");
        types.forEach((name, type) -> typeNames.put(name, Texts.lower(type.name())));
        json.set("notes", Json.tree(notes));
        return json;
    }
}
