/** Finds the properties of a Java type, as Jackson and JPA see them. */
@NullMarked
package dev.filterable.processor.internal.property;

import org.jspecify.annotations.NullMarked;
