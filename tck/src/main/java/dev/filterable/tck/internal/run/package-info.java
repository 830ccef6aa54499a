/** One run from its settings to its report, live or replayed. */
@NullMarked
package dev.filterable.tck.internal.run;

import org.jspecify.annotations.NullMarked;
