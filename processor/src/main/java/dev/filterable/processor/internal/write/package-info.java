/** Writes the model as Java and as OpenAPI documents. */
@NullMarked
package dev.filterable.processor.internal.write;

import org.jspecify.annotations.NullMarked;
