/** A small billing application, whose entities know nothing of filters. */
@NullMarked
package dev.filterable.billing;

import org.jspecify.annotations.NullMarked;
