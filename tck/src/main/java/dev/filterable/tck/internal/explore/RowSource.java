package dev.filterable.tck.internal.explore;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.model.Row;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.protocol.Endpoint;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a collection's rows with as much of their related rows as can be had, and evens out their shapes. */
public final class RowSource {
    private static final int PAGE_SIZE = 1000;

    private final Endpoint endpoint;
    private final String key;
    private final List<Expansion> expansions;

    public RowSource(Endpoint endpoint, String key, List<Expansion> expansions) {
        this.endpoint = endpoint;
        this.key = key;
        this.expansions = expansions;
    }

    public String key() {
        return key;
    }

    public Snapshot read(List<Param> bound, int mostRows) {
        expansions.forEach(Expansion::refresh);
        Answer answer = endpoint.read(bound, PAGE_SIZE, mostRows);
        if (answer.reply().crashed()) {
            endpoint.client()
                    .scorecard()
                    .fail(endpoint.client().protocol().paging().rule(), answer.notAList());
        }
        Map<String, Row> rows = new LinkedHashMap<>();
        answer.rows().stream().map(json -> row(json, true)).forEach(row -> rows.put(row.key(), row));
        boolean complete = answer.exhaustive()
                && rows.size() == answer.rows().size()
                && (answer.total() == null || answer.total() == rows.size());
        return new Snapshot(rows, complete, answer);
    }

    public Row row(JsonNode json, boolean fullyShown) {
        ObjectNode even = Json.object();
        json.forEachEntry((name, value) -> even.set(name, isLabelledChoice(value) ? value.path("value") : value));
        expansions.forEach(expansion -> expansion.expandIn(even));
        even.remove("summary_fields");
        return new Row(json.path(key).asText(), even, fullyShown);
    }

    private static boolean isLabelledChoice(JsonNode value) {
        return value.size() == 2 && value.has("value") && (value.has("label") || value.has("display"));
    }
}
