/** Loads the related rows that a response shows. Not part of the API. */
@NullMarked
package dev.filterable.jpa.internal.loading;

import org.jspecify.annotations.NullMarked;
