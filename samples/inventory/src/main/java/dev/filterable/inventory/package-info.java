/** A Spring Boot server for a small network inventory, in six dialects. */
@NullMarked
package dev.filterable.inventory;

import org.jspecify.annotations.NullMarked;
