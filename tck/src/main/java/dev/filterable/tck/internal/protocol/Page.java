package dev.filterable.tck.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.io.Json;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One response that is a list. The total is that of all pages, if the response gives it. */
public record Page(
        JsonNode body, List<JsonNode> rows, @Nullable Long total, @Nullable String next, @Nullable String previous) {

    static Page of(JsonNode body, JsonNode rows, JsonNode total, JsonNode next, JsonNode previous) {
        return new Page(
                body,
                Json.items(rows),
                total.isIntegralNumber() ? total.asLong() : null,
                next.textValue(),
                previous.textValue());
    }

    Stream<String> links() {
        return Stream.of(next, previous).filter(Objects::nonNull);
    }
}
