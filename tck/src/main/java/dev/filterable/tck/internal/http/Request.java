package dev.filterable.tck.internal.http;

import dev.filterable.tck.internal.io.Texts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A request without its origin, which only the transport knows. {@code user} is the fixture's stand-in caller. */
public record Request(String method, String path, List<Param> params, @Nullable String user) {
    public static final String USER_HEADER = "X-User";

    public static Request get(String path, List<Param> params) {
        return new Request("GET", path, params, null);
    }

    /** The path and query exactly as they go on the wire. */
    public String target() {
        return params.isEmpty()
                ? path
                : path + "?" + params.stream().map(Param::encoded).collect(Collectors.joining("&"));
    }

    public Optional<String> param(String name) {
        return Param.last(params, name);
    }

    /** The request with its query decoded, for people to read. */
    public String readable() {
        String query = params.stream().map(Param::toString).collect(Collectors.joining("&"));
        return Texts.excerpt(method + " " + path + (query.isEmpty() ? "" : "?" + query), 600);
    }
}
