/** The compile errors and notes. */
@NullMarked
package dev.filterable.processor.internal.report;

import org.jspecify.annotations.NullMarked;
