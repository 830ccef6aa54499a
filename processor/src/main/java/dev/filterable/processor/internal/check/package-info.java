/** Checks a filterable type for mistakes, and for members that it may expose by accident. */
@NullMarked
package dev.filterable.processor.internal.check;

import org.jspecify.annotations.NullMarked;
