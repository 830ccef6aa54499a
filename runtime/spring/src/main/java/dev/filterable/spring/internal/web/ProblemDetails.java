package dev.filterable.spring.internal.web;

import dev.filterable.InvalidFilterException;
import dev.filterable.Problem;
import dev.filterable.internal.util.Excerpt;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.http.HttpStatus;

/** A refusal as an RFC 9457 document. */
final class ProblemDetails {
    private static final int MOST_PROBLEMS = 50;

    private ProblemDetails() {}

    static Map<String, Object> of(InvalidFilterException fault) {
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("type", "about:blank");
        body.put("title", HttpStatus.valueOf(fault.status()).getReasonPhrase());
        body.put("status", fault.status());
        body.put("detail", fault.getMessage());
        body.put(
                "problems",
                fault.problems().stream()
                        .limit(MOST_PROBLEMS)
                        .map(ProblemDetails::entry)
                        .toList());
        return body;
    }

    private static Map<String, Object> entry(Problem problem) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("code", problem.code().name());
        entry.put("parameter", Excerpt.cut(problem.parameter()));
        problem.position().ifPresent(position -> entry.put("position", position));
        entry.put("message", problem.message());
        return entry;
    }
}
