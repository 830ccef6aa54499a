/** The kit with which a {@link dev.filterable.QueryDialect} reads requests and describes its responses. */
@NullMarked
package dev.filterable.dialect;

import org.jspecify.annotations.NullMarked;
