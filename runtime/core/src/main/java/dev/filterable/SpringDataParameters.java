package dev.filterable;

import java.util.List;

/**
 * How {@link PagingStyle#SPRING_DATA} reads a request. The Spring starter fills it from Spring Data's own settings.
 *
 * @param page the name of the parameter that holds the page number
 * @param size the name of the parameter that holds the page size
 * @param sort the name of the parameter that holds the order
 * @param firstPage the number by which callers ask for the first page
 * @param defaultPage the number of pages that a request skips if it names no page
 * @param lenient whether to accept more of what clients of Spring Data send: a number that is too small, a sort with no
 *     name, and the attribute path of a visible member in place of its name
 * @param takesDialectOrder whether a built-in dialect's own order parameter still works, after any {@code sort}
 */
@Internal
@Experimental
public record SpringDataParameters(
        String page,
        String size,
        String sort,
        int firstPage,
        int defaultPage,
        boolean lenient,
        boolean takesDialectOrder) {
    /** Spring Data's default names, read strictly. */
    public static final SpringDataParameters DEFAULTS = new SpringDataParameters(
            "page", "size", "sort", 0, 0, /* lenient= */ false, /* takesDialectOrder= */ false);

    /** Returns the names of the three parameters. */
    public List<String> names() {
        return List.of(page, size, sort);
    }

    /** Returns these with the dialect's own order parameter accepted too. */
    public SpringDataParameters withDialectOrder() {
        return new SpringDataParameters(
                page, size, sort, firstPage, defaultPage, lenient, /* takesDialectOrder= */ true);
    }
}
