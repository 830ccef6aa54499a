/** The state of one request while a dialect parses it. */
@NullMarked
package dev.filterable.internal.request;

import org.jspecify.annotations.NullMarked;
