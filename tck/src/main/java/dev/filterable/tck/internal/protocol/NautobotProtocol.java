package dev.filterable.tck.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Request;
import java.util.Optional;

public final class NautobotProtocol implements Protocol {
    @Override
    public String rowsKey() {
        return "results";
    }

    @Override
    public Paging paging() {
        return new Paging("limit", Position.OFFSET, 50, 1000, "page", "page");
    }

    @Override
    public Page page(Request request, JsonNode body) {
        return Page.of(body, body.path(rowsKey()), body.path("count"), body.path("next"), body.path("previous"));
    }

    @Override
    public void inspect(Request request, Page page, Inspection inspection) {
        inspection.require(page.total() != null, "'count' is missing or not an integer.");
        inspection.requireMembers("next", "previous");
        inspection.requireForm(page.links().allMatch(link -> link.startsWith("http")), "A link should be absolute.");
    }

    @Override
    public Optional<String> errorFlaw(int status, JsonNode body) {
        boolean shaped = body.isObject()
                && !body.isEmpty()
                && body.valueStream().allMatch(messages -> messages.isArray() && !messages.isEmpty());
        return shaped ? Optional.empty() : Optional.of("a list of messages under each offending key");
    }
}
