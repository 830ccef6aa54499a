package dev.filterable.tck.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Reply;
import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.rules.Fault;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A request's answer, over as many pages as were read. There are no pages if it was not a list.
 *
 * @param brokenLink why the pages after these could not be reached, if a link was at fault
 */
public record Answer(Request request, Reply reply, List<Page> pages, @Nullable String brokenLink) {
    private static final Set<Integer> REFUSALS = Set.of(400, 403, 413, 414, 422, 431);

    public boolean listed() {
        return !pages.isEmpty();
    }

    public boolean refused() {
        return REFUSALS.contains(reply.status());
    }

    public List<JsonNode> rows() {
        return pages.stream().flatMap(page -> page.rows().stream()).toList();
    }

    public List<String> keys(String key) {
        return rows().stream().map(row -> row.path(key).asText()).toList();
    }

    public List<String> repeatedKeys(String key) {
        Set<String> seen = new HashSet<>();
        return keys(key).stream().filter(found -> !seen.add(found)).distinct().toList();
    }

    public @Nullable Long total() {
        return listed() ? pages.get(0).total() : null;
    }

    /** Whether the last page read is the last there is. */
    public boolean exhaustive() {
        return listed() && brokenLink == null && pages.get(pages.size() - 1).next() == null;
    }

    public JsonNode body() {
        return listed() ? pages.get(0).body() : Json.parse(reply.body());
    }

    /** The fault of an answer that should have been a list and is not. */
    public Fault notAList() {
        return reply.crashed()
                ? Fault.crash(request, reply)
                : Fault.of(request, "Expected a list of rows, and got " + reply.describe());
    }
}
