package dev.filterable.tck.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Request;
import java.util.Optional;

public final class AwxProtocol implements Protocol {
    @Override
    public String rowsKey() {
        return "results";
    }

    @Override
    public Paging paging() {
        return new Paging("page_size", Position.PAGE_FROM_ONE, 25, 200, "page-size", "page");
    }

    @Override
    public Page page(Request request, JsonNode body) {
        return Page.of(body, body.path(rowsKey()), body.path("count"), body.path("next"), body.path("previous"));
    }

    @Override
    public void inspect(Request request, Page page, Inspection inspection) {
        if (request.param("count_disabled").isPresent()) {
            inspection.require(page.body().size() == 1, "With count_disabled the body should hold only 'results'.");
            return;
        }
        inspection.require(page.total() != null, "'count' is missing or not an integer.");
        inspection.requireMembers("next", "previous");
        inspection.requireForm(
                page.links().allMatch(link -> link.startsWith("/")),
                "A link should be a path and query, with no host.");
    }

    @Override
    public Optional<String> errorFlaw(int status, JsonNode body) {
        return body.path("detail").isTextual() ? Optional.empty() : Optional.of("a 'detail' message");
    }
}
