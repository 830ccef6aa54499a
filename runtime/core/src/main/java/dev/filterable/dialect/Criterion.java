package dev.filterable.dialect;

import dev.filterable.Experimental;

/**
 * A checked part of one request's filter. It comes from a {@link FieldPath} or a {@link DialectRequest}, and is valid
 * only in that request.
 */
@Experimental
public interface Criterion {
    /** Returns the criterion that keeps exactly the rows that this one drops, including those with null. */
    Criterion not();

    /**
     * Returns this criterion with all tests through one to-many relation applying to the same related row, as they do
     * with a left join in SQL. Without it, {@code ports.speed = 10 and ports.up = true} may be satisfied by two different
     * ports. The tests inside a {@link #not} share no row with those outside it.
     */
    Criterion sharingRelatedRows();
}
