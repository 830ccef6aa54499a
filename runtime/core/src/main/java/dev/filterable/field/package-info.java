/** The types of the generated field constants, which have one method for each lookup on offer. */
@NullMarked
package dev.filterable.field;

import org.jspecify.annotations.NullMarked;
