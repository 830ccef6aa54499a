package dev.filterable.internal.write.paging;

import dev.filterable.internal.url.Parameter;
import java.util.List;

/**
 * What a client needs to know to read a dialect's pages.
 *
 * @param rows the member of the body that lists the rows
 * @param nextLink the path of members that leads to the link to the next page
 * @param position the parameter that says which page is wanted
 * @param wholeRows the parameters that ask for whole rows, where the dialect does not give them unasked
 */
public record PageShape(String rows, List<String> nextLink, String position, List<Parameter> wholeRows) {

    /** Returns the shape of Django REST Framework's pages, on which three of the dialects are built. */
    public static PageShape ofRestFramework(String position) {
        return new PageShape("results", List.of("next"), position, List.of());
    }
}
