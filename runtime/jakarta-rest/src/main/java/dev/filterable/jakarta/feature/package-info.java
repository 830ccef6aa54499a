/** The feature that adds Filterable to a Jakarta REST application. */
@NullMarked
package dev.filterable.jakarta.feature;

import org.jspecify.annotations.NullMarked;
