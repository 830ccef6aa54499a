package dev.filterable.tck.internal.explore;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** Adds related rows to a row that does not show them itself. */
public interface Expansion {
    /** Reads again whatever comes from other requests. */
    default void refresh() {}

    void expandIn(ObjectNode row);
}
