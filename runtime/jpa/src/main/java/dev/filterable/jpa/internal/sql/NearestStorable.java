package dev.filterable.jpa.internal.sql;

import dev.filterable.Condition.Comparison;
import dev.filterable.internal.util.ValueOrder;

/**
 * The stand-in for an operand that a column cannot hold. No value that it can hold lies between the two, so tests
 * can be asked of the stand-in, where the driver would round the operand or refuse it.
 *
 * @param value what to bind
 * @param side the sign of the operand compared with {@code value}
 */
public record NearestStorable(Object value, int side) {

    public static NearestStorable exact(Object operand) {
        return new NearestStorable(operand, 0);
    }

    /** Returns this with its value moved on to one that is nearer to what the column holds. */
    public NearestStorable movedTo(Object held) {
        int moved = ValueOrder.compare(value, held);
        return new NearestStorable(held, moved == 0 ? side : moved);
    }

    /** Returns the comparison with the stand-in that keeps the same rows as this one with the operand. */
    public Comparison adjust(Comparison comparison) {
        return comparison.forNearest(side);
    }
}
