/** The kit as JUnit 5 or 6 tests. */
@NullMarked
package dev.filterable.tck.junit;

import org.jspecify.annotations.NullMarked;
