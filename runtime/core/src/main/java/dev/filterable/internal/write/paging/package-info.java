/** Reads the pages of a remote server's response. */
@NullMarked
package dev.filterable.internal.write.paging;

import org.jspecify.annotations.NullMarked;
