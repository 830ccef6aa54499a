/** Reads a filterable type and its properties into the model. */
@NullMarked
package dev.filterable.processor.internal.read;

import org.jspecify.annotations.NullMarked;
