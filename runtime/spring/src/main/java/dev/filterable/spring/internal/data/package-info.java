/** Converts between queries and Spring Data's types. Spring Data is optional, so other packages load these late. */
@NullMarked
package dev.filterable.spring.internal.data;

import org.jspecify.annotations.NullMarked;
