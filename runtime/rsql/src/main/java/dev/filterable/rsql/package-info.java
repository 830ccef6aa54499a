/** The RSQL dialect. It uses only the public API of the core, as a dialect of your own would. */
@NullMarked
package dev.filterable.rsql;

import org.jspecify.annotations.NullMarked;
