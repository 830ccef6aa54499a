/** Reads numbers, dates, addresses and other values from text. */
@NullMarked
package dev.filterable.internal.value;

import org.jspecify.annotations.NullMarked;
