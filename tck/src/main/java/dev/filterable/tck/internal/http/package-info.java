/** The kit's HTTP client: one fixed way of encoding, one origin, and no credential in what it hands on. */
@NullMarked
package dev.filterable.tck.internal.http;

import org.jspecify.annotations.NullMarked;
