/** Questions to put to a server, with the right answers, in terms that no dialect owns. */
@NullMarked
package dev.filterable.tck.internal.probe;

import org.jspecify.annotations.NullMarked;
