/** One annotated record, read and written with no framework. */
@NullMarked
package dev.filterable.quickstart;

import org.jspecify.annotations.NullMarked;
