/** What a Jakarta REST application writes to serve filtered lists: two annotations, and two kinds of optional provider. */
@NullMarked
package dev.filterable.jakarta;

import org.jspecify.annotations.NullMarked;
