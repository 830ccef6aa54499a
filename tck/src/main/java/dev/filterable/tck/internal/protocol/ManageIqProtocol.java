package dev.filterable.tck.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.http.Request;
import java.util.List;
import java.util.Optional;

public final class ManageIqProtocol implements Protocol {
    @Override
    public String rowsKey() {
        return "resources";
    }

    @Override
    public Paging paging() {
        return new Paging("limit", Position.OFFSET, 1000, 1000, "paging", "paging");
    }

    @Override
    public List<Param> listing() {
        return Param.list("expand", "resources");
    }

    @Override
    public Optional<Long> collectionSize(JsonNode body) {
        return Optional.of(body.path("count").asLong());
    }

    @Override
    public Page page(Request request, JsonNode body) {
        JsonNode total = body.path(request.param("filter[]").isPresent() ? "subquery_count" : "count");
        JsonNode links = body.path("links");
        return Page.of(body, body.path(rowsKey()), total, links.path("next"), links.path("previous"));
    }

    @Override
    public void inspect(Request request, Page page, Inspection inspection) {
        JsonNode body = page.body();
        boolean onlyBlankFilters = request.params().stream()
                .noneMatch(param ->
                        param.name().equals("filter[]") && !param.value().isBlank());
        inspection.require(body.path("count").isIntegralNumber(), "'count' is missing or not an integer.");
        inspection.require(page.total() != null || onlyBlankFilters, "'subquery_count' is missing or not an integer.");
        inspection.requireForm(
                request.param("filter[]").isPresent() || !body.has("subquery_count"),
                "'subquery_count' should be left out when no filter[] is sent.");
        inspection.requireNumber("subcount", page.rows().size());
        inspection.requireMembers("name", "pages");
        for (String link : List.of("self", "first", "last")) {
            inspection.requireForm(body.path("links").path(link).isTextual(), "'links' lacks '" + link + "'.");
        }
        // Only a first page that others follow shows the limit in force, which a server may have lowered.
        boolean firstOfSeveral = page.previous() == null && page.next() != null;
        if (firstOfSeveral && page.total() != null && !page.rows().isEmpty()) {
            int limit = page.rows().size();
            long pages = (page.total() + limit - 1) / limit;
            inspection.requireNumber("pages", pages);
            String lastOffset = Param.ofLink(body.path("links").path("last").asText())
                    .flatMap(params -> Param.last(params, "offset"))
                    .orElse("");
            inspection.requireForm(
                    page.total() % limit == 0 || lastOffset.equals(String.valueOf((pages - 1) * limit)),
                    "'links.last' should have the offset " + (pages - 1) * limit + ".");
        }
    }

    @Override
    public Optional<String> errorFlaw(int status, JsonNode body) {
        JsonNode error = body.path("error");
        boolean shaped = error.path("kind").asText().equals("bad_request")
                && error.path("message").isTextual()
                && error.path("klass").isTextual();
        return shaped ? Optional.empty() : Optional.of("an 'error' with the kind bad_request, a message and a klass");
    }
}
