/** Builds filters and order keys that follow relations. */
@NullMarked
package dev.filterable.internal.term;

import org.jspecify.annotations.NullMarked;
