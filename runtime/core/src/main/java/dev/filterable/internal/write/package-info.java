/**
 * What the dialects share for writing a query string and reading its pages. A filter is brought into a normal form,
 * whose parts are then rewritten, never changing their meaning, until they are terms that the dialect has.
 */
@NullMarked
package dev.filterable.internal.write;

import org.jspecify.annotations.NullMarked;
