package dev.filterable.tck.internal.model;

/** Whether a row belongs in an answer. {@code MAYBE} is for rows on which correct servers may differ. */
public enum Truth {
    NO,
    MAYBE,
    YES;

    public static Truth of(boolean holds) {
        return holds ? YES : NO;
    }

    public Truth not() {
        return this == MAYBE ? MAYBE : of(this == NO);
    }

    public Truth and(Truth other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Truth or(Truth other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** Definite only where this reading and another agree. */
    public Truth agree(Truth other) {
        return this == other ? this : MAYBE;
    }
}
