package dev.filterable.tck.internal.dialect;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.filterable.tck.internal.explore.CollectionPreview;
import dev.filterable.tck.internal.explore.Expansion;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.http.Urls;
import dev.filterable.tck.internal.protocol.Answer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a to-many relation from the links under {@code related}. Each row takes a request, so only a few are read. */
final class AwxSubList implements Expansion {
    private static final int MOST_OWNERS = 6;
    private static final int MOST_RELATED_ROWS = 50;

    private final CollectionPreview preview;
    private final String relation;
    private final List<String> owners;
    private final Map<String, ArrayNode> related = new HashMap<>();

    private AwxSubList(CollectionPreview preview, String relation, List<String> owners) {
        this.preview = preview;
        this.relation = relation;
        this.owners = owners;
    }

    /** Gives nothing unless the sub-lists can be read, and hold the rows that the filter of that name reads. */
    static Optional<AwxSubList> open(CollectionPreview preview, String relation) {
        List<JsonNode> rows = preview.rows();
        List<String> owners = IntStream.range(0, MOST_OWNERS)
                .mapToObj(i -> rows.get(i * rows.size() / MOST_OWNERS))
                .filter(row -> row.path("related")
                        .path(relation)
                        .asText()
                        .endsWith("/" + row.path(preview.key()).asText() + "/" + relation + "/"))
                .map(row -> row.path(preview.key()).asText())
                .filter(key -> key.matches("\\d+"))
                .distinct()
                .toList();
        if (owners.isEmpty() || !preview.mayExplore()) {
            return Optional.empty();
        }
        AwxSubList subList = new AwxSubList(preview, relation, owners);
        subList.refresh();
        return subList.agreesWithTheFilter() ? Optional.of(subList) : Optional.empty();
    }

    @Override
    public void refresh() {
        related.clear();
        for (String owner : owners) {
            // The link itself is not followed, because a proxy may have put another path there.
            String path = Urls.withoutFinalSlash(preview.endpoint().path()) + "/" + owner + "/" + relation + "/";
            JsonNode list = preview.otherList(path, MOST_RELATED_ROWS);
            if (!list.path("results").isArray()) {
                return;
            }
            ArrayNode rows = AwxSummary.relatedRows(list);
            rows.valueStream().filter(JsonNode::isObject).forEach(row -> ((ObjectNode) row).retain("id", "name"));
            related.put(owner, rows);
        }
    }

    /** A sub-list can be wider than the relation of its name, as the hosts of a smart inventory are. */
    private boolean agreesWithTheFilter() {
        boolean anyRows =
                related.values().stream().anyMatch(rows -> rows.path(0).has("id"));
        return anyRows
                && owners.stream().filter(related::containsKey).allMatch(owner -> {
                    JsonNode id =
                            Objects.requireNonNull(related.get(owner)).path(0).path("id");
                    List<Param> filter = id.isMissingNode()
                            ? Param.list(relation + "__isnull", true)
                            : Param.list(relation + "__id", id.asText());
                    Answer answer = preview.endpoint().read(Param.join(Param.list(preview.key(), owner), filter), 1, 1);
                    return !answer.rows().isEmpty();
                });
    }

    @Override
    public void expandIn(ObjectNode row) {
        ArrayNode rows = related.get(row.path(preview.key()).asText());
        if (rows != null) {
            row.set(relation, rows);
        }
    }
}
