/** The entities that every contestant filters. */
@NullMarked
package dev.filterable.benchmarks.model;

import org.jspecify.annotations.NullMarked;
