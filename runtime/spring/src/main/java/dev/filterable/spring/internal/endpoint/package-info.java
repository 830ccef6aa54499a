/** Finds the controller methods that take a list query, and checks them. Not public API. */
@NullMarked
package dev.filterable.spring.internal.endpoint;

import org.jspecify.annotations.NullMarked;
