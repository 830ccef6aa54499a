package dev.filterable.tck.internal.rules;

import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.io.Texts;
import java.util.List;

/** Writes requests as POSIX shell lines. Only the names of headers are known here, never their values. */
public record Curl(String origin, List<String> headerNames) {
    String line(Request request) {
        StringBuilder line = new StringBuilder("curl -sS");
        if (!request.method().equals("GET")) {
            line.append(" -X ").append(request.method());
        }
        // The kit sends one value for each name, while curl would send every one that it is given.
        if (headerNames.stream().noneMatch("Accept"::equalsIgnoreCase)) {
            line.append(" -H 'Accept: application/json'");
        }
        for (String name : headerNames) {
            if (request.user() != null && name.equalsIgnoreCase(Request.USER_HEADER)) {
                continue;
            }
            String variable = "TCK_" + Texts.upper(name).replaceAll("[^A-Z0-9]", "_");
            line.append(" -H ").append(quoted(name + ": ")).append("\"$" + variable + "\"");
        }
        if (request.user() != null) {
            line.append(" -H ").append(quoted(Request.USER_HEADER + ": " + request.user()));
        }
        return line + " " + quoted(origin + request.target());
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
