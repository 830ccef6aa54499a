package dev.filterable;

import java.util.Arrays;

/** Bounds on the size of a request. Past one, the answer is a 400 that names it. */
public final class Limits {
    private static final Limits DEFAULTS = new Limits(
            Arrays.stream(Limit.values()).mapToInt(limit -> limit.byDefault).toArray());

    /** One bound. */
    public enum Limit {
        /** The length of the encoded query string: 128 KiB by default. */
        QUERY_LENGTH(128 * 1024),
        /** The tests in one request, search words included, and also its order keys: 1,000 by default. */
        PREDICATES(1_000),
        /** The items of all lists in one request: 10,000 by default. */
        LIST_VALUES(10_000),
        /** The levels of parentheses: 32 by default, and 200 at most, since each level takes stack. */
        NESTING(32),
        /** The relations in one path: 6 by default. */
        PATH_RELATIONS(6),
        /** The characters of one regular expression, which also bounds what its repeats expand to: 1,000 by default. */
        REGEX_LENGTH(1_000),
        /** The digits of one number, which also bounds its exponent: 100 by default. */
        NUMBER_DIGITS(100);

        private final int byDefault;

        Limit(int byDefault) {
            this.byDefault = byDefault;
        }
    }

    private static final int DEEPEST_NESTING = 200;

    private final int[] values;

    private Limits(int[] values) {
        this.values = values;
    }

    /** Returns the default bounds. */
    public static Limits defaults() {
        return DEFAULTS;
    }

    /** Returns the value of one bound. */
    @SuppressWarnings("EnumOrdinal") // The index never leaves this class.
    public int get(Limit limit) {
        return values[limit.ordinal()];
    }

    /** Returns these bounds with one changed. */
    @SuppressWarnings("EnumOrdinal")
    public Limits with(Limit limit, int value) {
        int most = limit == Limit.NESTING ? DEEPEST_NESTING : Integer.MAX_VALUE;
        if (value < 0 || value > most) {
            throw new IllegalArgumentException(
                    "The limit " + limit + " must be from 0 to " + most + ", not " + value + ".");
        }
        int[] changed = values.clone();
        changed[limit.ordinal()] = value;
        return new Limits(changed);
    }
}
