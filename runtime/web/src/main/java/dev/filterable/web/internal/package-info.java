/** Reads and rewrites OpenAPI documents as plain maps and lists. */
@NullMarked
package dev.filterable.web.internal;

import org.jspecify.annotations.NullMarked;
