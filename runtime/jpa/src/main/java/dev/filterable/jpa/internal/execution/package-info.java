/** Runs the statements that were translated. Not part of the API. */
@NullMarked
package dev.filterable.jpa.internal.execution;

import org.jspecify.annotations.NullMarked;
