/** Spells the values, patterns, orders and pages that several dialects write alike. */
@NullMarked
package dev.filterable.internal.write.spelling;

import org.jspecify.annotations.NullMarked;
