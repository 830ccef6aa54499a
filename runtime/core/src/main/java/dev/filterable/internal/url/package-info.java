/** Decodes and encodes query strings and path segments. */
@NullMarked
package dev.filterable.internal.url;

import org.jspecify.annotations.NullMarked;
