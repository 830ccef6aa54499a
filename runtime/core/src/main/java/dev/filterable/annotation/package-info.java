/** Annotations for the members of a {@link dev.filterable.Filterable} type. The common case needs none of them. */
@NullMarked
package dev.filterable.annotation;

import org.jspecify.annotations.NullMarked;
