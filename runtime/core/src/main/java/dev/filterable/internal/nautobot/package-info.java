/** The Nautobot dialect. Not public API. */
@NullMarked
package dev.filterable.internal.nautobot;

import org.jspecify.annotations.NullMarked;
