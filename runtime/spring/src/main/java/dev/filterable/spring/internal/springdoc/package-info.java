/** Puts the generated OpenAPI documents into springdoc's. Not public API. */
@NullMarked
package dev.filterable.spring.internal.springdoc;

import org.jspecify.annotations.NullMarked;
