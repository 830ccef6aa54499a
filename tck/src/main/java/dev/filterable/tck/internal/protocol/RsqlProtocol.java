package dev.filterable.tck.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.io.Json;
import java.util.List;
import java.util.Optional;

/** Spring Data's paging and its envelope, which has no links. */
public final class RsqlProtocol implements Protocol {
    @Override
    public String rowsKey() {
        return "content";
    }

    /** Where Jackson is set to leave out empty members, a page without rows has no {@code content}. */
    @Override
    public boolean isList(JsonNode body) {
        return body.has(rowsKey())
                ? body.path(rowsKey()).isArray()
                : numbersOf(body).path("totalElements").isIntegralNumber();
    }

    @Override
    public Paging paging() {
        return new Paging("size", Position.PAGE_FROM_ZERO, 20, 2000, "paging", "paging");
    }

    @Override
    public Optional<String> distinctRule() {
        return Optional.of("distinct");
    }

    @Override
    public boolean hasLinks() {
        return false;
    }

    @Override
    public Optional<Long> pageSize(JsonNode body) {
        return Optional.of(numbersOf(body).path("size").asLong()).filter(size -> size > 0);
    }

    @Override
    public Page page(Request request, JsonNode body) {
        List<JsonNode> rows = Json.items(body.path(rowsKey()));
        JsonNode totalElements = numbersOf(body).path("totalElements");
        Long total = totalElements.isIntegralNumber() ? totalElements.asLong() : null;
        long size = pageSize(body).orElse((long) requested(request, "size").orElse(paging().defaultSize()));
        long nextPage = requested(request, "page").orElse(0) + 1L;
        boolean rowsFollow = total == null ? rows.size() >= size : nextPage * size < total;
        String next = rowsFollow && !rows.isEmpty() ? withPage(request, nextPage) : null;
        return new Page(body, rows, total, next, null);
    }

    /** Unless it is told otherwise, Spring Data puts these numbers beside the rows, and not under {@code page}. */
    private static JsonNode numbersOf(JsonNode body) {
        return body.path("page").isObject() ? body.path("page") : body;
    }

    private static Optional<Integer> requested(Request request, String name) {
        return request.param(name).filter(value -> value.matches("\\d{1,9}")).map(Integer::valueOf);
    }

    private static String withPage(Request request, long page) {
        List<Param> others = request.params().stream()
                .filter(param -> !param.name().equals("page"))
                .toList();
        return Request.get(request.path(), Param.join(others, Param.list("page", page)))
                .target();
    }

    @Override
    public void inspect(Request request, Page page, Inspection inspection) {
        inspection.requireForm(
                page.body().path("page").isObject(),
                "The envelope lacks 'page'. In Spring Boot, set spring.data.web.pageable.serialization-mode=via-dto.");
        inspection.requireMembers(rowsKey());
        inspection.require(page.total() != null, "'totalElements' is missing or not an integer.");
        JsonNode numbers = numbersOf(page.body());
        Inspection ofNumbers = inspection.of(numbers);
        ofNumbers.requireMembers("size", "number", "totalPages");
        requested(request, "page").ifPresent(number -> ofNumbers.requireNumber("number", number));
        long size = numbers.path("size").asLong();
        if (size > 0 && page.total() != null) {
            ofNumbers.requireNumber("totalPages", (page.total() + size - 1) / size);
            inspection.require(
                    page.rows().size() <= size,
                    "'size' is " + size + " on a page of " + page.rows().size() + " rows.");
        }
    }

    @Override
    public Optional<String> errorFlaw(int status, JsonNode body) {
        boolean shaped =
                body.path("status").asInt() == status && body.path("detail").isTextual();
        return shaped ? Optional.empty() : Optional.of("its 'status' and a 'detail' message");
    }

    @Override
    public Optional<String> errorMediaType() {
        return Optional.of("application/problem+json");
    }
}
