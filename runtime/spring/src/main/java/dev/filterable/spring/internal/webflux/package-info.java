/** Plugs the dialects into WebFlux's handling of a request, off the event loop. Not public API. */
@NullMarked
package dev.filterable.spring.internal.webflux;

import org.jspecify.annotations.NullMarked;
