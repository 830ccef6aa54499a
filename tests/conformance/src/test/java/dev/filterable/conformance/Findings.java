package dev.filterable.conformance;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** The {@code report.json} of a run. */
record Findings(JsonNode json) {
    static Findings in(Path folder) {
        try {
            return new Findings(
                    Response.JSON.readTree(folder.resolve("report.json").toFile()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    JsonNode rule(String id) {
        return json.path("rules")
                .valueStream()
                .filter(rule -> rule.path("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
    }

    String verdict(String rule) {
        return rule(rule).path("verdict").asText();
    }

    String notesOn(String rule) {
        return rule(rule).path("notes").toString();
    }

    /** The causes that fail the run. */
    List<JsonNode> defects() {
        return json.path("causes")
                .valueStream()
                .filter(cause -> cause.path("status").asText().equals("failed"))
                .toList();
    }

    List<String> defectTitles() {
        return defects().stream().map(cause -> cause.path("title").asText()).toList();
    }

    /** The cell of the matrix, or the empty text if there is none. */
    String mark(String filter, String operator) {
        return json.path("coverage").path("filters").path(filter).path(operator).asText();
    }
}
