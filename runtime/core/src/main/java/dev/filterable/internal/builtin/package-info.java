/** Connects the constants of {@link dev.filterable.Dialect} to their implementations. */
@NullMarked
package dev.filterable.internal.builtin;

import org.jspecify.annotations.NullMarked;
