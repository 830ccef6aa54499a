package dev.filterable.web;

import dev.filterable.Experimental;

/** The body of the response to an invalid query. */
@Experimental
public enum ErrorFormat {
    /** The dialect's own error body. */
    DIALECT,
    /** RFC 9457 problem details. */
    PROBLEM_DETAILS
}
