/** Plugs the dialects into Spring MVC's handling of a request. Not public API. */
@NullMarked
package dev.filterable.spring.internal.mvc;

import org.jspecify.annotations.NullMarked;
