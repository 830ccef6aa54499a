/** Reads an application's settings and resource methods at start-up. */
@NullMarked
package dev.filterable.jakarta.internal.route;

import org.jspecify.annotations.NullMarked;
