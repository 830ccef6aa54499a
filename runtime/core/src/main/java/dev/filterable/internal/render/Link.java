package dev.filterable.internal.render;

import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.url.QueryString;
import dev.filterable.internal.util.Lists;
import java.util.List;

/**
 * A URL with the request's parameters, encoded afresh so that it is valid however the request was typed.
 *
 * @param pages translates the paging parameters that a dialect sets
 */
public record Link(String base, List<Parameter> parameters, PageLinks pages) {
    public static Link of(String base, ParsedRequest request, int limit) {
        return new Link(
                base, QueryString.decode(request.rawQuery(), reportedByParser -> {}), PageLinks.of(request, limit));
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
        return pages.replacesOffset(name) ? with(name, 0) : remove(name);
    }

    public Link with(String name, Object value) {
        return put(pages.translate(new Parameter(name, value.toString())));
    }

    Link remove(String name) {
        return new Link(
                base,
                parameters.stream()
                        .filter(parameter -> !parameter.name().equals(name))
                        .toList(),
                pages);
    }

    Link put(Parameter parameter) {
        return new Link(base, Lists.plus(remove(parameter.name()).parameters, parameter), pages);
    }

    @Override
    public String toString() {
        return parameters.isEmpty() ? base : base + "?" + QueryString.encode(parameters);
    }
}
