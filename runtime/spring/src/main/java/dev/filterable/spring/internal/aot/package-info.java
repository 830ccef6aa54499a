/** Tells Spring AOT what the library reaches by reflection. Not public API. */
@NullMarked
package dev.filterable.spring.internal.aot;

import org.jspecify.annotations.NullMarked;
