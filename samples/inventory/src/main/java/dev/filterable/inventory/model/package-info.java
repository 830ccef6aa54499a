/** The inventory's entities, and the reading of its data file. */
@NullMarked
package dev.filterable.inventory.model;

import org.jspecify.annotations.NullMarked;
