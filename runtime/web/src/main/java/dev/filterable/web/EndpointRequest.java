package dev.filterable.web;

import dev.filterable.Experimental;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.url.QueryString;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link ListEndpoint} needs to know of an HTTP request. It is immutable.
 *
 * <pre>{@code
 * EndpointRequest.of("GET", "https://example.com/shop", "/books/7", "depth=1")
 *         .withRoute("/books/{id}", Map.of("id", "7"));
 * }</pre>
 */
@Experimental
public final class EndpointRequest {
    private final String method;
    private final String baseUrl;
    private final String path;
    private final String rawQuery;
    private final String pattern;
    private final Map<String, String> pathVariables;

    private EndpointRequest(
            String method,
            String baseUrl,
            String path,
            String rawQuery,
            String pattern,
            Map<String, String> pathVariables) {
        this.method = method;
        this.baseUrl = baseUrl;
        this.path = path;
        this.rawQuery = rawQuery;
        this.pattern = pattern;
        this.pathVariables = pathVariables;
    }

    /**
     * Describes a request whose path has no variables.
     *
     * @param baseUrl the URL that the client used, up to the path and with no final slash; links start with it
     * @param path the rest of the URL's path, still percent-encoded
     * @param rawQuery the query string, still encoded and without its {@code ?}; null counts as empty
     */
    public static EndpointRequest of(String method, String baseUrl, String path, @Nullable String rawQuery) {
        return new EndpointRequest(method, baseUrl, path, rawQuery == null ? "" : rawQuery, path, Map.of());
    }

    /**
     * Returns this request with the route that the server matched it to.
     *
     * @param routePattern the route's path, such as {@code /books/{id}}
     * @param variables the values of its variables, after percent-decoding
     */
    public EndpointRequest withRoute(String routePattern, Map<String, String> variables) {
        return new EndpointRequest(method, baseUrl, path, rawQuery, routePattern, Map.copyOf(variables));
    }

    /** Returns this request with a query string that is encoded from these parameters. */
    public EndpointRequest withParameters(Map<String, List<String>> parameters) {
        List<Parameter> pairs = new ArrayList<>();
        parameters.forEach((name, values) -> values.forEach(value -> pairs.add(new Parameter(name, value))));
        return withPairs(pairs);
    }

    /** Returns this request without some parameters, and without any that is not UTF-8. The rest keep their order. */
    public EndpointRequest withoutParameters(Collection<String> names) {
        return withPairs(
                pairs().stream().filter(pair -> !names.contains(pair.name())).toList());
    }

    private EndpointRequest withPairs(List<Parameter> pairs) {
        return new EndpointRequest(method, baseUrl, path, QueryString.encode(pairs), pattern, pathVariables);
    }

    /** Returns the HTTP method, such as {@code GET}. */
    public String method() {
        return method;
    }

    /** Returns the absolute URL, without its query. */
    public String url() {
        return baseUrl + path;
    }

    /** Returns the query string, still encoded. */
    public String rawQuery() {
        return rawQuery;
    }

    /**
     * Returns the query's parameters, decoded as the dialects decode them. A {@code %} without two hex digits stands
     * for itself, and a parameter that is not UTF-8 is left out.
     */
    public Map<String, List<String>> parameters() {
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (Parameter pair : pairs()) {
            values.computeIfAbsent(pair.name(), name -> new ArrayList<>()).add(pair.value());
        }
        return values;
    }

    private List<Parameter> pairs() {
        return QueryString.decode(rawQuery, reportedByTheParser -> {});
    }

    String baseUrl() {
        return baseUrl;
    }

    String path() {
        return path;
    }

    String pattern() {
        return pattern;
    }

    String pathVariable(String name) {
        String value = pathVariables.get(name);
        if (value == null) {
            throw new IllegalArgumentException("The endpoint reads the path variable {" + name + "}, but the request"
                    + " has no value for it. Pass the value to EndpointRequest.withRoute.");
        }
        return value;
    }
}
