package dev.filterable;

import java.util.Set;

/** Answers the one question that validation has for the data: which of these keys exist. */
public interface KeyLookup {
    /**
     * Returns the candidates that some row has as its value of the key. Leave out rows that the caller may not see,
     * or a 400 would reveal them.
     *
     * @param candidates values in the form that they have in a filter
     */
    <R> Set<Object> existing(Schema<R> schema, Field<R, ?> key, Set<Object> candidates);

    /** Tells whether it has the rows of this schema. The keys of others go unchecked, as if there were no lookup. */
    default boolean knows(Schema<?> schema) {
        return true;
    }
}
