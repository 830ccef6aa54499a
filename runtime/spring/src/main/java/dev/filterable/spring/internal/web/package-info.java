/** Plugs the dialects into Spring MVC's handling of a request. Not public API. */
@NullMarked
package dev.filterable.spring.internal.web;

import org.jspecify.annotations.NullMarked;
