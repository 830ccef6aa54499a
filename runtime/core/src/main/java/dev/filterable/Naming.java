package dev.filterable;

/** How requests, rows and API documents spell the names of members. */
@Experimental
public enum Naming {
    /** As the dialect does: in camelCase for BlueCat and RSQL, and in snake_case for the other built-in dialects. */
    DIALECT,
    /** As Java does, such as {@code lastName}, in every dialect. */
    CAMEL_CASE
}
