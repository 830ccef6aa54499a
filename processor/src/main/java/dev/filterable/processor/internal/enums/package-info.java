/** Finds the wire values of enums. */
@NullMarked
package dev.filterable.processor.internal.enums;

import org.jspecify.annotations.NullMarked;
