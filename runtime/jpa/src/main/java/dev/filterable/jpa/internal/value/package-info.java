/** How the values in a column differ from those that the API shows. Not part of the API. */
@NullMarked
package dev.filterable.jpa.internal.value;

import org.jspecify.annotations.NullMarked;
