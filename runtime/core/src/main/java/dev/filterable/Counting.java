package dev.filterable;

/** The totals that a query needs beside its page of rows. */
public enum Counting {
    /** None, so a back end may skip the count. */
    NONE,
    /** The number of matching rows. */
    MATCHES,
    /** The number of matching rows, and the number before the request's own filter. */
    MATCHES_AND_COLLECTION
}
