/** What the kit knows about a collection: its fields, their types, and the values in its rows. */
@NullMarked
package dev.filterable.tck.internal.model;

import org.jspecify.annotations.NullMarked;
