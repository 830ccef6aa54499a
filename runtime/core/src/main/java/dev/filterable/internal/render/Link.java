package dev.filterable.internal.render;

import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.url.QueryString;
import dev.filterable.internal.util.Lists;
import java.util.List;

/** A URL with the request's parameters, encoded afresh so that it is valid however the request was typed. */
public record Link(String base, List<Parameter> parameters) {
    static Link of(String base, String rawQuery) {
        return new Link(base, QueryString.decode(rawQuery, reportedByParser -> {}));
    }

    /** Returns a URL without its scheme and host. */
    static String pathOf(String url) {
        int scheme = url.indexOf("://");
        if (scheme < 0 || url.startsWith("/")) {
            return url;
        }
        int slash = url.indexOf('/', scheme + "://".length());
        return slash < 0 ? "/" : url.substring(slash);
    }

    public Link without(String name) {
        return new Link(
                base,
                parameters.stream()
                        .filter(parameter -> !parameter.name().equals(name))
                        .toList());
    }

    public Link with(String name, Object value) {
        return new Link(base, Lists.plus(without(name).parameters, new Parameter(name, value.toString())));
    }

    @Override
    public String toString() {
        return parameters.isEmpty() ? base : base + "?" + QueryString.encode(parameters);
    }
}
