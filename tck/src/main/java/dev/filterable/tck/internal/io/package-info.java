/** Reading and writing text, JSON and YAML. */
@NullMarked
package dev.filterable.tck.internal.io;

import org.jspecify.annotations.NullMarked;
