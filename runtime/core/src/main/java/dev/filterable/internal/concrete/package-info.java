/** The Concrete Datastore dialect. Not public API. */
@NullMarked
package dev.filterable.internal.concrete;

import org.jspecify.annotations.NullMarked;
