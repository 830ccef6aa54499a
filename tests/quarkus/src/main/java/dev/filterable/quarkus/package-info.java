/** A Quarkus application on Panache, written as that framework's guides write one. */
@NullMarked
package dev.filterable.quarkus;

import org.jspecify.annotations.NullMarked;
