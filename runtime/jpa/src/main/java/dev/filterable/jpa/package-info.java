/** Runs filters inside the database, through JPA. Start at {@link dev.filterable.jpa.JpaBackEnd}. */
@NullMarked
package dev.filterable.jpa;

import org.jspecify.annotations.NullMarked;
