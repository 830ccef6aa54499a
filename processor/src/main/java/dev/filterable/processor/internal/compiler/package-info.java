/** Helpers over the compiler's API: types, annotations, and the state of one run. */
@NullMarked
package dev.filterable.processor.internal.compiler;

import org.jspecify.annotations.NullMarked;
