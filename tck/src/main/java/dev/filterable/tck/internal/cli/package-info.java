/** The command line. */
@NullMarked
package dev.filterable.tck.internal.cli;

import org.jspecify.annotations.NullMarked;
