package dev.filterable.dialect;

import dev.filterable.Experimental;
import dev.filterable.InvalidFilterException;
import dev.filterable.Problem;
import dev.filterable.internal.util.Excerpt;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The body of an error response.
 *
 * @param mediaType the value of the {@code Content-Type} header
 * @param content maps, lists, text, numbers and booleans, which are sent as JSON
 */
@Experimental
public record ErrorBody(String mediaType, Map<String, Object> content) {
    private static final int MOST_PROBLEMS = 50;

    /** Returns a body that is sent as {@code application/json}. */
    public static ErrorBody json(Map<String, Object> content) {
        return new ErrorBody("application/json", content);
    }

    /** Returns RFC 9457 problem details. The member {@code problems} lists the first 50 problems for programs to read. */
    public static ErrorBody problemDetails(InvalidFilterException fault) {
        Map<String, Object> content = new LinkedHashMap<>();
        content.put("type", "about:blank");
        content.put("title", reasonPhrase(fault.status()));
        content.put("status", fault.status());
        content.put("detail", fault.getMessage());
        content.put(
                "problems",
                fault.problems().stream()
                        .limit(MOST_PROBLEMS)
                        .map(ErrorBody::entry)
                        .toList());
        return new ErrorBody("application/problem+json", content);
    }

    private static String reasonPhrase(int status) {
        return switch (status) {
            case 401 -> "Unauthorized";
            case 403 -> "Forbidden";
            case 404 -> "Not Found";
            default -> "Bad Request";
        };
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
