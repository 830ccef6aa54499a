/** Text, ordering and JSON helpers that know nothing of filters. Not public API. */
@NullMarked
package dev.filterable.internal.util;

import org.jspecify.annotations.NullMarked;
