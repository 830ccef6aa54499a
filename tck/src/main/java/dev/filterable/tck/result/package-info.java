/** What a run of the kit found. */
@NullMarked
package dev.filterable.tck.result;

import org.jspecify.annotations.NullMarked;
