package dev.filterable.tck.internal.probe;

import dev.filterable.tck.internal.model.Values;

/** A value and its spelling in a request. It is real if some row holds it. */
public record Literal(Object value, String text, boolean isReal) {
    /** Text that no row is expected to hold and no type to read. */
    public static final String NONSENSE = "zq9xj";

    public static Literal real(Object value) {
        return new Literal(value, Values.text(value), true);
    }

    public static Literal madeUp(Object value) {
        return new Literal(value, Values.text(value), false);
    }
}
