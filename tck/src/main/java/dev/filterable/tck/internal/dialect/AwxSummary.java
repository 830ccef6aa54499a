package dev.filterable.tck.internal.dialect;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.filterable.tck.internal.explore.Expansion;
import dev.filterable.tck.internal.io.Json;

/** Takes a relation from {@code summary_fields}, which lists the first few rows of a to-many one beside their count. */
record AwxSummary(String relation) implements Expansion {
    @Override
    public void expandIn(ObjectNode row) {
        JsonNode summary = row.path("summary_fields").path(relation);
        if (summary.has("results")) {
            row.set(relation, relatedRows(summary));
        } else if (summary.isObject()) {
            row.set(relation, summary);
        } else if (summary.isArray()) {
            // Without a count, the list may have been cut.
            row.putArray(relation).addAll(Json.items(summary)).addObject();
        }
    }

    /** An empty object stands for the rows that the list leaves out, whose values are unknown. */
    static ArrayNode relatedRows(JsonNode list) {
        ArrayNode rows = Json.object().arrayNode().addAll(Json.items(list.path("results")));
        if (list.path("count").asLong(Long.MAX_VALUE) > rows.size()) {
            rows.addObject();
        }
        return rows;
    }
}
