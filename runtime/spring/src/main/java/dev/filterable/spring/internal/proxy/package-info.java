/** Parses the query inside a controller's AOP proxy, after method security has let the caller in. Not public API. */
@NullMarked
package dev.filterable.spring.internal.proxy;

import org.jspecify.annotations.NullMarked;
