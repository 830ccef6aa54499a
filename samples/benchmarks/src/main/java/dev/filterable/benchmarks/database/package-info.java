/** Pages of a million rows on PostgreSQL, beside hand-written SQL. */
@NullMarked
package dev.filterable.benchmarks.database;

import org.jspecify.annotations.NullMarked;
