package dev.filterable.dialects;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.Responses;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Gives the JSON that a server with the inventory would send. */
final class Http {
    static final String BASE = "https://api.example.com/v2/";

    private static final JsonMapper JSON = new JsonMapper();

    private Http() {}

    static JsonNode get(Dialect dialect, String collection, String rawQuery) {
        return body(Envelope.of(Fixture.list(Fixture.parse(dialect, collection, rawQuery))), collection);
    }

    static JsonNode body(Envelope<?> envelope, String collection) {
        return json(Responses.json(envelope.body(BASE + collection)));
    }

    static InvalidFilterException fault(Dialect dialect, String collection, String rawQuery) {
        InvalidFilterException fault =
                catchThrowableOfType(InvalidFilterException.class, () -> get(dialect, collection, rawQuery));
        return Objects.requireNonNull(fault, "the request was accepted");
    }

    static JsonNode error(Dialect dialect, String collection, String rawQuery) {
        return json(Responses.json(Responses.error(dialect, fault(dialect, collection, rawQuery))));
    }

    static JsonNode json(String text) {
        return JSON.readTree(text);
    }

    /** Encodes each value of a query that is written decoded, with no ampersand inside a value. */
    static String query(String decoded) {
        return Arrays.stream(decoded.split("&"))
                .map(pair -> pair.split("=", 2))
                .map(pair -> pair[0] + "=" + Case.encode(pair[1]))
                .collect(Collectors.joining("&"));
    }
}
