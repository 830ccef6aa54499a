package dev.filterable.tck.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.filterable.tck.internal.http.PageText;
import dev.filterable.tck.internal.http.RowCache;
import dev.filterable.tck.internal.io.Json;
import java.util.List;
import java.util.stream.IntStream;

/** Parses the bodies of lists. A row with the same text gives the same tree, which therefore must not be changed. */
final class PageParser {
    private final RowCache<JsonNode> trees = new RowCache<>(Json::parse);

    /** The body's tree, or a missing node if it is not JSON. */
    JsonNode parse(String body) {
        PageText page = trees.cut(body);
        List<JsonNode> rows = page.rows().stream().map(trees::valueOf).toList();
        List<String> placeholders = IntStream.range(0, rows.size())
                .mapToObj(i -> "{\"row\":" + i + "}")
                .toList();
        JsonNode envelope = Json.parse(page.with(placeholders));
        if (!envelope.isObject() || rows.stream().anyMatch(JsonNode::isMissingNode)) {
            return Json.parse(body);
        }
        for (JsonNode member : envelope) {
            if (member instanceof ArrayNode items) {
                for (int i = 0; i < items.size(); i++) {
                    if (items.get(i).isObject()) {
                        items.set(i, rows.get(items.get(i).path("row").asInt()));
                    }
                }
            }
        }
        return envelope;
    }
}
