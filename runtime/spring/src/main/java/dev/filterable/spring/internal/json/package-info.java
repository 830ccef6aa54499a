/** Works with the application's own JSON library: what it writes, what it hides, and how it writes a page. Not public API. */
@NullMarked
package dev.filterable.spring.internal.json;

import org.jspecify.annotations.NullMarked;
