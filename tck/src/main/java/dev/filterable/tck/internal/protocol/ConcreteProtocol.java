package dev.filterable.tck.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.io.Json;
import java.util.List;
import java.util.Optional;

public final class ConcreteProtocol implements Protocol {
    @Override
    public String rowsKey() {
        return "results";
    }

    @Override
    public Paging paging() {
        return new Paging("c_resp_page_size", Position.PAGE_FROM_ONE, 125, 250, "page-size", "page");
    }

    @Override
    public List<Param> lean() {
        return Param.list("c_resp_nested", "false");
    }

    @Override
    public Page page(Request request, JsonNode body) {
        return Page.of(
                body, body.path(rowsKey()), body.path("total_objects_count"), body.path("next"), body.path("previous"));
    }

    @Override
    public void inspect(Request request, Page page, Inspection inspection) {
        JsonNode body = page.body();
        inspection.require(page.total() != null, "'total_objects_count' is missing or not an integer.");
        inspection.requireNumber("objects_count", page.rows().size());
        inspection.requireMembers("next", "previous", "objects_count_per_page", "num_total_pages", "num_current_page");
        inspection.requireForm(
                body.path("max_allowed_objects_per_page").asInt() == 250,
                "'max_allowed_objects_per_page' should be 250.");
        inspection.requireForm(page.links().allMatch(link -> link.startsWith("http")), "A link should be absolute.");
        long size = body.path("objects_count_per_page").asLong();
        if (size > 0 && page.total() != null) {
            inspection.requireNumber("num_total_pages", Math.max(1, (page.total() + size - 1) / size));
            inspection.require(
                    page.next() == null || page.rows().size() == size,
                    "'objects_count_per_page' is " + size + " on a page of "
                            + page.rows().size() + " rows that another follows.");
        }
        String number = request.param("page").orElse("1");
        if (number.matches("\\d{1,9}")) {
            inspection.requireNumber("num_current_page", Long.parseLong(number));
        }
        if (request.param("timestamp_start")
                .filter(start -> start.matches("[1-9][\\d.]*"))
                .isPresent()) {
            inspection.requireMembers("timestamp_start", "timestamp_end", "deleted_uids");
            inspection.requireForm(
                    page.links().allMatch(link -> link.contains("timestamp_end=")),
                    "With timestamp_start, the links should carry the timestamp_end that was used.");
        }
    }

    @Override
    public Optional<String> errorFlaw(int status, JsonNode body) {
        if (status != 400) {
            return body.path("detail").isTextual() ? Optional.empty() : Optional.of("a 'detail' message");
        }
        boolean shaped = body.path("message").isTextual()
                && Json.texts(body.path("_errors")).contains("INVALID_QUERY");
        return shaped ? Optional.empty() : Optional.of("a 'message', and INVALID_QUERY among its '_errors'");
    }
}
