/** What a dialect provides. A new dialect implements it in a package of its own. Not public API. */
@NullMarked
package dev.filterable.internal.dialect;

import org.jspecify.annotations.NullMarked;
