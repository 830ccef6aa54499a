package dev.filterable.tck.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.http.Request;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

public final class BlueCatProtocol implements Protocol {
    @Override
    public String rowsKey() {
        return "data";
    }

    @Override
    public Paging paging() {
        return new Paging("limit", Position.OFFSET, 1000, 100_000, "page", "page");
    }

    @Override
    public List<Param> listing() {
        return Param.list("total", "true");
    }

    @Override
    public String totalRule() {
        return "total";
    }

    @Override
    public Page page(Request request, JsonNode body) {
        JsonNode links = body.path("_links");
        return Page.of(
                body,
                body.path(rowsKey()),
                body.path("totalCount"),
                links.path("next").path("href"),
                links.path("prev").path("href"));
    }

    @Override
    public void inspect(Request request, Page page, Inspection inspection) {
        inspection.require(page.body().has("count"), "The envelope lacks 'count'.");
        inspection.requireNumber("count", page.rows().size());
        if (request.param("total").orElse("").equals("true")) {
            inspection.require(page.total() != null, "With total=true, 'totalCount' is missing or not an integer.");
        } else if (request.param("total").isEmpty()) {
            inspection.requireForm(page.total() == null, "'totalCount' should be left out unless total=true.");
        }
        inspection.requireForm(
                page.links().allMatch(link -> link.startsWith("/")),
                "A link should be a path and query, with no host.");
    }

    @Override
    public Optional<String> errorFlaw(int status, JsonNode body) {
        boolean shaped = body.path("status").asInt() == status
                && Stream.of("reason", "code", "message")
                        .allMatch(member -> body.path(member).isTextual());
        return shaped ? Optional.empty() : Optional.of("its 'status', a 'reason', a 'code' and a 'message'");
    }
}
