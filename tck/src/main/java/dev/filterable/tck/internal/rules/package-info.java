/** The rules of the specifications, and the tally of checks that becomes a verdict for each. */
@NullMarked
package dev.filterable.tck.internal.rules;

import org.jspecify.annotations.NullMarked;
