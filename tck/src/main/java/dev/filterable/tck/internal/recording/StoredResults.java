package dev.filterable.tck.internal.recording;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.rules.Results;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Results as a recording stores them. The names of the records' components are the format, so they may be added to
 * but never renamed. A list or map that an earlier release did not store is read as empty.
 */
public final class StoredResults {
    private static final JsonSetter.Value EMPTY_IF_ABSENT = JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY);
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .withConfigOverride(List.class, list -> list.setSetterInfo(EMPTY_IF_ABSENT))
            .withConfigOverride(Map.class, map -> map.setSetterInfo(EMPTY_IF_ABSENT))
            .build();

    /** The members whose texts come from the kit alone, and must stay readable by it. */
    private static final Set<String> IDENTIFIERS =
            Set.of("dialect", "mode", "url", "id", "verdict", "rules", "coverage");

    private StoredResults() {}

    static JsonNode toJson(Results results) {
        return MAPPER.valueToTree(results);
    }

    static Results of(JsonNode json) {
        return MAPPER.convertValue(json, Results.class);
    }

    public static Results withNote(Results results, String note) {
        JsonNode json = toJson(results);
        json.withArrayProperty("notes").add(note);
        return of(json);
    }

    /** Changes every text that may quote the server. */
    public static Results rewritten(Results results, UnaryOperator<String> change) {
        return of(rewritten(toJson(results), change));
    }

    private static JsonNode rewritten(JsonNode node, UnaryOperator<String> change) {
        if (node.isTextual()) {
            return TextNode.valueOf(change.apply(node.asText()));
        }
        if (node.isArray()) {
            return MAPPER.createArrayNode()
                    .addAll(node.valueStream()
                            .map(item -> rewritten(item, change))
                            .toList());
        }
        if (!node.isObject()) {
            return node;
        }
        var object = Json.object();
        node.forEachEntry(
                (name, value) -> object.set(name, IDENTIFIERS.contains(name) ? value : rewritten(value, change)));
        return object;
    }
}
