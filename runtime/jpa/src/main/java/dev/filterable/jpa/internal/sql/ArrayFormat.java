package dev.filterable.jpa.internal.sql;

/** The ways in which one column can hold a list of values that SQL can still read. */
public enum ArrayFormat {
    /** An SQL array, whose items have a type. */
    NATIVE,
    /** A JSON array, whose items are read as text. */
    JSON
}
