/** Reads the portable syntax of regular expressions into a tree, and prints it for one engine. Not public API. */
@NullMarked
package dev.filterable.internal.regex;

import org.jspecify.annotations.NullMarked;
