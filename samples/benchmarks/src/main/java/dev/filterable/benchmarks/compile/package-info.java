/** The time that the processor adds to a build. */
@NullMarked
package dev.filterable.benchmarks.compile;

import org.jspecify.annotations.NullMarked;
