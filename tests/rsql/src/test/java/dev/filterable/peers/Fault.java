package dev.filterable.peers;

/**
 * The listed differences that valid random requests run into. Each can be undone on the side of rsql-jpa, by one of its
 * options or by another spelling, after which the answers must be the same.
 */
enum Fault {
    /** Undone by asking for a left join on every relation. */
    INNER_JOINS,
    /** Undone by removing repeated rows before the page is cut. */
    REPEATED_ROWS,
    /** Undone by setting an escape character, and escaping {@code %} and {@code _}. */
    SQL_WILDCARDS,
    /** Undone by writing the opposite operator in place of {@code false}. */
    IGNORED_FALSE
}
