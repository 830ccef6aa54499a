package dev.filterable.jpa.internal.criteria;

/** Whether a predicate is to hold where its filter does, or exactly where it does not. */
enum Polarity {
    POSITIVE,
    NEGATED;

    boolean isNegated() {
        return this == NEGATED;
    }

    Polarity opposite() {
        return isNegated() ? POSITIVE : NEGATED;
    }
}
