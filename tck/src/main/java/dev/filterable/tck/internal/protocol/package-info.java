/** Each dialect's envelope and paging, and a client that reads lists through them. */
@NullMarked
package dev.filterable.tck.internal.protocol;

import org.jspecify.annotations.NullMarked;
