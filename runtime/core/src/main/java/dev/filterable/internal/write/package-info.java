/**
 * Writes a whole query for a client. The filter is brought into a normal form (tree), whose parts are rewritten without
 * changing their meaning (rewrite) until the dialect can spell them (spelling) for the server at hand (server).
 */
@NullMarked
package dev.filterable.internal.write;

import org.jspecify.annotations.NullMarked;
