/** The compile errors. */
@NullMarked
package dev.filterable.processor.internal.report;

import org.jspecify.annotations.NullMarked;
