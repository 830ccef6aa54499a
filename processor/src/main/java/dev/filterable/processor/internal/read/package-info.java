/** Reads the compiler's elements into the model, and finds the mistakes in them. */
@NullMarked
package dev.filterable.processor.internal.read;

import org.jspecify.annotations.NullMarked;
