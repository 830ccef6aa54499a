/** What the dialects' parsers share. They see every row as an {@code Object}, since a path's types are known only at run time. Not public API. */
@NullMarked
package dev.filterable.internal.parse;

import org.jspecify.annotations.NullMarked;
