/** Each dialect's spelling and meaning of filters, written from its specification alone. */
@NullMarked
package dev.filterable.tck.internal.dialect;

import org.jspecify.annotations.NullMarked;
