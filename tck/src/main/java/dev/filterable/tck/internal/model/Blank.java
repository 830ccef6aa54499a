package dev.filterable.tck.internal.model;

/** What a row holds in place of a value. */
public enum Blank {
    NULL,
    /** The row does not show the value, or shows it in a form that the kit cannot read. */
    UNKNOWN
}
