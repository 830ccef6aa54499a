/** The writers' own tree: a filter in normal form, in which negations and the answers on null are explicit. */
@NullMarked
package dev.filterable.internal.write.tree;

import org.jspecify.annotations.NullMarked;
