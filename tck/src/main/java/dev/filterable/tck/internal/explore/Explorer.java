package dev.filterable.tck.internal.explore;

import dev.filterable.tck.internal.model.Declarations;

/** Finds out what a server of one dialect offers beyond what its plain list shows. */
public interface Explorer {
    /** How to read the rows with as much of their related rows as can be had. */
    RowSource rows(Relations relations, Declarations declarations);
}
