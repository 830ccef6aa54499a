/** Any-data mode: learn a collection from its rows, then check filters against them. */
@NullMarked
package dev.filterable.tck.internal.anydata;

import org.jspecify.annotations.NullMarked;
