package dev.filterable.conformance;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What a test server sends. */
record Response(int status, Map<String, String> headers, String body) {
    static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    /** Makes the server close the connection without a word. */
    static final Response HANG_UP = json(0, "");

    static Response json(int status, String body) {
        return new Response(status, Map.of("Content-Type", "application/json"), body);
    }

    ObjectNode tree() {
        try {
            return (ObjectNode) JSON.readTree(body);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    Response edited(Consumer<ObjectNode> edit) {
        ObjectNode tree = tree();
        edit.accept(tree);
        return new Response(status, headers, tree.toString());
    }

    /** The rows of any dialect's envelope. */
    static ArrayNode rowsOf(JsonNode body) {
        return Stream.of("results", "resources", "data", "content")
                .map(body::path)
                .filter(JsonNode::isArray)
                .map(ArrayNode.class::cast)
                .findFirst()
                .orElseGet(JSON::createArrayNode);
    }
}
