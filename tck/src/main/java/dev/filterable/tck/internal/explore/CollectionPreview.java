package dev.filterable.tck.internal.explore;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.filterable.tck.internal.http.Reply;
import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.http.Urls;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.model.Declarations;
import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.protocol.Endpoint;
import dev.filterable.tck.internal.rules.Scorecard;
import dev.filterable.tck.result.CannotRunException;
import java.util.List;
import java.util.Map;

/** A collection as its first page shows it, and the means to ask the server about it. */
public record CollectionPreview(
        Endpoint endpoint, Grammar grammar, String key, Answer firstPage, Declarations declarations) {
    /** Exploring may use this share of the budget, and must leave the rest to the checks. */
    private static final double SHARE_OF_BUDGET = 0.3;

    public List<JsonNode> rows() {
        return firstPage.rows();
    }

    /** The names of the rows' members. */
    public List<String> members() {
        return rows().stream()
                .flatMap(JsonNode::propertyStream)
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
    }

    public boolean mayExplore() {
        return endpoint.client().isWithin(SHARE_OF_BUDGET);
    }

    public Scorecard scorecard() {
        return endpoint.client().scorecard();
    }

    /** The body of the answer to OPTIONS, or a missing node if there is none. */
    public JsonNode options() {
        return bodyOf(new Request("OPTIONS", endpoint.path(), List.of(), null));
    }

    /** The first page of another list on this server, which is not under test. It is a missing node if there is none. */
    public JsonNode otherList(String path, int rows) {
        return bodyOf(Request.get(path, endpoint.client().protocol().paging().size(rows)));
    }

    private JsonNode bodyOf(Request request) {
        try {
            Reply reply = endpoint.client().peek(request);
            return reply.status() == 200 ? Json.parse(reply.body()) : MissingNode.getInstance();
        } catch (CannotRunException tooSlowOrTooLarge) {
            // If the server is really gone, the next check says so.
            return MissingNode.getInstance();
        }
    }

    /** The path of the collection of that name beside this one. */
    public String sibling(String name) {
        String path = Urls.withoutFinalSlash(endpoint.path());
        return path.substring(0, path.lastIndexOf('/') + 1)
                + name
                + endpoint.path().substring(path.length());
    }

    /** The rows as the list shows them, with nothing added. */
    public RowSource plainRows() {
        return new RowSource(endpoint, key, List.of());
    }
}
