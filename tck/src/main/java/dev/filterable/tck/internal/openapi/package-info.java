/** Reads what an OpenAPI document declares about one collection. */
@NullMarked
package dev.filterable.tck.internal.openapi;

import org.jspecify.annotations.NullMarked;
