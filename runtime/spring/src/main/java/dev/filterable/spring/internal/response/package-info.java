/** Writes pages and errors in the same way for Spring MVC and WebFlux. Not public API. */
@NullMarked
package dev.filterable.spring.internal.response;

import org.jspecify.annotations.NullMarked;
