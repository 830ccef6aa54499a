/** Finds out what a server offers beyond what its plain list shows: related rows, filter names and types. */
@NullMarked
package dev.filterable.tck.internal.explore;

import org.jspecify.annotations.NullMarked;
