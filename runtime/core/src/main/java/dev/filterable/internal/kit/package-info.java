/** Implements the public dialect kit, and with it the guards that every dialect passes through. */
@NullMarked
package dev.filterable.internal.kit;

import org.jspecify.annotations.NullMarked;
