package dev.filterable.tck.internal.explore;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.filterable.tck.internal.io.Json;
import java.util.Comparator;
import java.util.List;

/**
 * Puts each list in a row into a fixed order. A JPA entity keeps its related rows in a hash set, so a server may show
 * them in another order each time, and that must not count as a change of the data.
 */
public final class SortedLists implements Expansion {
    @Override
    public void expandIn(ObjectNode row) {
        row.properties().forEach(member -> member.setValue(sorted(member.getValue())));
    }

    /** Gives a copy, because the trees of unchanged rows are shared between answers. */
    private static JsonNode sorted(JsonNode node) {
        if (node.isArray()) {
            List<JsonNode> items = node.valueStream()
                    .map(SortedLists::sorted)
                    .sorted(Comparator.comparing(JsonNode::toString))
                    .toList();
            return Json.object().arrayNode().addAll(items);
        }
        if (node.isObject()) {
            ObjectNode copy = Json.object();
            node.forEachEntry((name, value) -> copy.set(name, sorted(value)));
            return copy;
        }
        return node;
    }
}
