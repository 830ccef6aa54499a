package dev.filterable;

/** A part that a member plays in its schema. */
public enum Trait {
    /** It is declared to hold null at times. */
    NULLABLE,
    /** It identifies a row, alone or with the other key fields, and breaks ties in every order. */
    KEY,
    /** It is the UUID by which requests name a related row. */
    UUID_KEY,
    /** It is the text by which Nautobot requests name a related row. */
    NATURAL_KEY,
    /** A free-text search looks in it. */
    SEARCHED,
    /** It is the time of the row's last change. */
    MODIFICATION_TIME,
    /** Its choices run from the lowest rank to the highest. */
    RANKED,
    /** It leads to the row's parent in a tree. */
    TREE_PARENT,
    /** It is derived rather than stored. */
    COMPUTED,
    /** Requests may not order by it. */
    UNSORTABLE,
    /** Rows in a list envelope leave it out, unless the request asks for it by name. */
    UNRENDERED
}
