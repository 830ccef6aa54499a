/** The AWX dialect. Not public API. */
@NullMarked
package dev.filterable.internal.awx;

import org.jspecify.annotations.NullMarked;
