package dev.filterable.tck.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.io.TextFiles;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.result.CannotRunException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a collection. Fields are named as rows show them, with dots into related rows.
 *
 * @param rename the filter's name for a member of the rows, where it differs
 * @param secret fields that no filter may reach
 * @param lenient whether the server is set to ignore the parameters that it does not know
 */
public record Profile(
        @Nullable String key,
        List<String> exclude,
        Map<String, String> rename,
        Map<String, Type> types,
        List<String> secret,
        boolean lenient) {
    public static final Profile NONE = new Profile(null, List.of(), Map.of(), Map.of(), List.of(), false);

    private static final int VERSION = 1;
    private static final List<String> MEMBERS =
            List.of("version", "key", "exclude", "rename", "types", "secret", "lenient");

    public static Profile read(Path file) {
        return of(Json.parseDocument(TextFiles.read(file), file.toString()), file.toString());
    }

    public static Profile of(JsonNode json, String source) {
        require(json.isObject(), source, "should be an object with any of " + MEMBERS);
        require(
                json.path("version").asInt(VERSION) <= VERSION,
                source,
                "has format version " + json.path("version") + ". Use a newer kit");
        json.fieldNames()
                .forEachRemaining(member -> require(
                        MEMBERS.contains(member), source, "has the unknown member '" + member + "'. Use " + MEMBERS));
        requireShape(json, source, "key", JsonNode::isTextual, "a field's name");
        requireShape(json, source, "lenient", JsonNode::isBoolean, "true or false");
        for (String list : List.of("exclude", "secret")) {
            requireShape(json, source, list, node -> node.isArray() && holdsTexts(node), "a list of names");
        }
        for (String map : List.of("rename", "types")) {
            requireShape(json, source, map, node -> node.isObject() && holdsTexts(node), "a map from names to words");
        }
        Map<String, String> rename = new TreeMap<>();
        json.path("rename").forEachEntry((member, name) -> rename.put(member, name.asText()));
        Map<String, Type> types = new TreeMap<>();
        json.path("types").forEachEntry((member, type) -> types.put(member, type(type.asText(), source)));
        return new Profile(
                json.path("key").textValue(),
                Json.texts(json.path("exclude")),
                rename,
                types,
                Json.texts(json.path("secret")),
                json.path("lenient").asBoolean());
    }

    private static Type type(String name, String source) {
        return Type.named(name)
                .orElseThrow(() -> new CannotRunException(source + " has the unknown type '" + Texts.excerpt(name, 40)
                        + "'. Use one of " + Texts.lower(Arrays.toString(Type.values())) + "."));
    }

    private static boolean holdsTexts(JsonNode node) {
        return node.valueStream().allMatch(JsonNode::isTextual);
    }

    private static void requireShape(
            JsonNode json, String source, String member, Predicate<JsonNode> shape, String expected) {
        require(
                !json.hasNonNull(member) || shape.test(json.path(member)),
                source,
                "should give '" + member + "' as " + expected);
    }

    private static void require(boolean holds, String source, String otherwise) {
        if (!holds) {
            throw new CannotRunException(source + " " + Texts.excerpt(otherwise, 200) + ".");
        }
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("version", VERSION).put("key", key).put("lenient", lenient);
        json.set("exclude", Json.tree(exclude));
        json.set("secret", Json.tree(secret));
        json.set("rename", Json.tree(rename));
        ObjectNode typeNames = json.putObject("types");
        types.forEach((member, type) -> typeNames.put(member, Texts.lower(type.name())));
        return json;
    }

    boolean excludes(String path) {
        return Stream.concat(exclude.stream(), secret.stream())
                .anyMatch(name -> path.equals(name) || path.startsWith(name + "."));
    }
}
