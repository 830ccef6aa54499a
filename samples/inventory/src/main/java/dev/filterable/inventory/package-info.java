/** A Spring Boot server for a small network inventory, in all five dialects. */
@NullMarked
package dev.filterable.inventory;

import org.jspecify.annotations.NullMarked;
