/** The annotation processor. Builds name it on their processor path, and never call it. */
@NullMarked
package dev.filterable.processor;

import org.jspecify.annotations.NullMarked;
