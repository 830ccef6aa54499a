/** The BlueCat dialect. Not public API. */
@NullMarked
package dev.filterable.internal.bluecat;

import org.jspecify.annotations.NullMarked;
