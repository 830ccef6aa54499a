/**
 * Tests of the processor in real builds. Maven itself compiles the types in {@code model}, and each folder under
 * {@code src/test/resources/projects} is a user's project that a test compiles and runs.
 */
@NullMarked
package dev.filterable.builds;

import org.jspecify.annotations.NullMarked;
