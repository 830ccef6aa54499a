package dev.filterable.spring.internal.web;

import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.url.QueryString;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds a request's query string. */
final class RawQueries {
    private RawQueries() {}

    /**
     * Returns the query, still encoded. MockMvc's {@code param(...)} sets parameters with no query string: ignoring
     * them would answer with unfiltered rows.
     */
    static String of(HttpServletRequest request) {
        String query = request.getQueryString();
        if (query != null) {
            return query;
        }
        List<Parameter> parameters = new ArrayList<>();
        if (request.getMethod().equals("GET")) {
            request.getParameterMap().forEach((name, values) -> {
                for (String value : values) {
                    parameters.add(new Parameter(name, Objects.requireNonNullElse(value, "")));
                }
            });
        }
        return QueryString.encode(parameters);
    }
}
