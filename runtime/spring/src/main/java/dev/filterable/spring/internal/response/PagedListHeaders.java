package dev.filterable.spring.internal.response;

import dev.filterable.rest.PageHeaders;
import dev.filterable.spring.PagedList;
import org.springframework.http.HttpHeaders;

/** Adds the paging headers to a response whose body is a {@link PagedList}. */
public final class PagedListHeaders {
    private PagedListHeaders() {}

    /** Links join those that the application has set, and a total that it has set stays. */
    public static void add(PagedList<?> body, String url, HttpHeaders response) {
        body.headers(url).forEach((name, value) -> {
            if (name.equals(PageHeaders.LINK) || response.getFirst(name) == null) {
                response.add(name, value);
            }
        });
    }
}
