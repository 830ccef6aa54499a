package dev.filterable.spring.internal.web;

/** The body of the answer to a bad query. */
public enum ErrorFormat {
    /** The dialect's own error body. */
    DIALECT,
    /** RFC 9457 problem details. */
    PROBLEM_DETAILS
}
