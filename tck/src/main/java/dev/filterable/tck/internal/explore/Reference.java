package dev.filterable.tck.internal.explore;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.protocol.Endpoint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A member of the rows that holds related rows' ids, and where the rest of those rows can be read. */
final class Reference implements Expansion {
    private static final int MOST_ROWS = 1000;

    private final String member;
    private final String relation;
    private final @Nullable Endpoint collection;
    private final Map<String, JsonNode> related = new HashMap<>();

    Reference(String member, String relation, @Nullable Endpoint collection) {
        this.member = member;
        this.relation = relation;
        this.collection = collection;
    }

    @Override
    public void refresh() {
        if (collection == null) {
            return;
        }
        related.clear();
        Answer first = collection.read(List.of(), MOST_ROWS, 1);
        if (Objects.requireNonNullElse(first.total(), 0L) <= MOST_ROWS) {
            collection
                    .readOn(first, MOST_ROWS)
                    .rows()
                    .forEach(row -> related.put(row.path("id").asText(), row));
        }
    }

    Optional<JsonNode> related(JsonNode id) {
        return Optional.ofNullable(related.get(id.asText()));
    }

    /** Puts the related rows under the relation's name. */
    @Override
    public void expandIn(ObjectNode row) {
        JsonNode ids = row.path(member);
        JsonNode summary = row.path("summary_fields").path(relation);
        if (ids.isArray()) {
            ArrayNode rows = row.putArray(relation);
            ids.forEach(id -> rows.add(expand(id, summary)));
        } else if (!ids.isMissingNode()) {
            row.set(relation, ids.isNull() ? ids : expand(ids, summary));
        }
    }

    private JsonNode expand(JsonNode id, JsonNode summary) {
        return related(id)
                .orElseGet(() ->
                        summary.path("id").equals(id) ? summary : Json.object().set("id", id));
    }
}
