package dev.filterable.contract;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An HTTP response.
 *
 * @param headers by name in any case, with the values of a repeated header joined by commas
 */
public record Answer(int status, Map<String, String> headers, String body) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> NAMES_OF_ROWS = List.of("results", "resources", "data", "content");

    static Answer parse(String response) {
        String[] headAndBody = response.split("\r\n\r\n", 2);
        if (headAndBody.length < 2) {
            throw new AssertionError("The server closed the connection after sending: " + response);
        }
        List<String> head = headAndBody[0].lines().toList();
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String line : head.subList(1, head.size())) {
            String[] header = line.split(":", 2);
            headers.merge(header[0], header[1].strip(), (first, next) -> first + "," + next);
        }
        return new Answer(Integer.parseInt(head.get(0).split(" ", 3)[1]), headers, headAndBody[1]);
    }

    static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException notJson) {
            throw new AssertionError("Expected JSON, but found: " + text, notJson);
        }
    }

    public JsonNode json() {
        return json(body);
    }

    /** Returns the {@code Content-Type} without its parameters. */
    public String mediaType() {
        return headers.getOrDefault("Content-Type", "").replaceFirst(";.*", "");
    }

    /** Returns the ids of the rows in any dialect's envelope, and fails if the response is not one. */
    public List<Integer> ids() {
        if (status == 200) {
            JsonNode envelope = json();
            for (String name : NAMES_OF_ROWS) {
                if (envelope.path(name).isArray()) {
                    List<Integer> ids = new ArrayList<>();
                    envelope.path(name).forEach(row -> ids.add(row.path("id").asInt()));
                    return ids;
                }
            }
        }
        throw new AssertionError("Expected a page, but found " + status + " " + body);
    }
}
