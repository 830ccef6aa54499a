package dev.filterable;

/** How requests, rows and API documents spell the names of members. */
@Experimental
public enum Naming {
    /** As the dialect does: in camelCase for BlueCat and RSQL, and in snake_case for the other built-in dialects. */
    DIALECT,
    /**
     * As Java does, in every dialect: {@code lastName}, {@code ipV4URL} and {@code ownerId}. A name from
     * {@code @JsonProperty} stays as it is, and so do a dialect's own words, such as {@code page_size}.
     */
    CAMEL_CASE
}
