/** Searches for a form of a filter that means the same, and that a dialect can spell. */
@NullMarked
package dev.filterable.internal.write.rewrite;

import org.jspecify.annotations.NullMarked;
