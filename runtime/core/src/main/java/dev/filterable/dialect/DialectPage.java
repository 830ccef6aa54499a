package dev.filterable.dialect;

import dev.filterable.Experimental;
import java.util.List;

/** One page of results, as a dialect's envelope sees it. */
@Experimental
public interface DialectPage {
    /** Returns the rows, ready to be put in the body. They show only what the caller may see. */
    List<Object> rows();

    /** Returns the number of matching rows before this page. */
    long offset();

    /** Returns the page size. The last page may have fewer rows. */
    int limit();

    /** Tells whether matching rows follow this page. */
    boolean hasNext();

    /** Tells whether the matching rows were counted. They are, unless the application has switched counting off. */
    boolean hasTotal();

    /**
     * Returns the number of matching rows on all pages.
     *
     * @throws IllegalStateException if they were not counted
     */
    long total();

    /** Returns the request's absolute URL with one parameter replaced, for a link to another page. */
    String linkWith(String parameter, Object value);
}
