/** A conformance kit that proves any server's list filters right or wrong. Start from {@link dev.filterable.tck.Tck}. */
@NullMarked
package dev.filterable.tck;

import org.jspecify.annotations.NullMarked;
