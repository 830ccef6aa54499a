/** JMH benchmarks of parsing, Criteria building and the in-memory back end, and the report of their ratios. */
@NullMarked
package dev.filterable.benchmarks;

import org.jspecify.annotations.NullMarked;
