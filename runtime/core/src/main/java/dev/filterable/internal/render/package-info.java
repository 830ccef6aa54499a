/** What the dialects' envelopes share: rows and links. Not public API. */
@NullMarked
package dev.filterable.internal.render;

import org.jspecify.annotations.NullMarked;
