/** The vocabulary of Filterable: schemas, filters, queries, result pages and the in-memory back end. */
@NullMarked
package dev.filterable;

import org.jspecify.annotations.NullMarked;
