/** Counts what a request has used of its limits. */
@NullMarked
package dev.filterable.internal.limit;

import org.jspecify.annotations.NullMarked;
