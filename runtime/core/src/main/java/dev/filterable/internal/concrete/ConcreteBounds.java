package dev.filterable.internal.concrete;

import dev.filterable.Condition;
import dev.filterable.Condition.Comparison;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.write.rewrite.Synonyms;
import dev.filterable.internal.write.spelling.Literals;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Junction;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.Unwritable;
import dev.filterable.internal.write.tree.ValueCheck;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Spells the values of comparisons and of ranges. Only a range can be negated, which keeps the rows with null. */
final class ConcreteBounds {
    private static final String NO_OR = "There is no 'or'.";

    private static final int DOUBLE_DIGITS = 15;

    private ConcreteBounds() {}

    /** A time with no fraction is a whole second, whose end gt and lte would look at. */
    static String of(Condition.Compare compare) {
        String text = Literals.of(compare.operand());
        boolean looksAtEnd = compare.comparison() == Comparison.GT || compare.comparison() == Comparison.LTE;
        return looksAtEnd && isWholeSecond(compare.operand()) ? text.replace("Z", ".000000Z") : text;
    }

    /**
     * The original reads a decimal bound as a double, which may land on the wrong side of a row that equals the bound.
     * The next double lands on the right side, and no decimal of up to 15 digits lies between the two.
     */
    static Condition.Compare surviving(Condition.Compare compare, WriteAttempt attempt) {
        if (!(compare.operand() instanceof BigDecimal bound)) {
            return compare;
        } else if (bound.stripTrailingZeros().precision() > DOUBLE_DIGITS || !Double.isFinite(bound.doubleValue())) {
            throw attempt.fault("reads a decimal bound as a double, which holds only " + DOUBLE_DIGITS + " digits.");
        }
        double read = bound.doubleValue();
        int error = new BigDecimal(read).compareTo(bound);
        boolean equalRowIsBelow = compare.comparison() == Comparison.GT || compare.comparison() == Comparison.LTE;
        if (equalRowIsBelow ? error >= 0 : error <= 0) {
            return compare;
        } else if (!attempt.isForRealProduct()) {
            throw attempt.fault("reads a decimal bound as a double.");
        }
        return new Condition.Compare(compare.comparison(), equalRowIsBelow ? Math.nextUp(read) : Math.nextDown(read));
    }

    /** Returns the range with one open end that means a comparison. */
    static String halfRange(Condition.Compare compare) {
        if (compare.comparison() == Comparison.GTE) {
            return of(compare) + ",";
        } else if (compare.comparison() == Comparison.LTE) {
            return "," + of(compare);
        } else if (compare.comparison() == Comparison.LT
                && compare.operand() instanceof Instant end
                && isWholeSecond(end)
                && end.isAfter(Instant.MIN)) {
            return "," + Literals.of(end.minusSeconds(1));
        }
        throw Unwritable.because("A comparison cannot be negated, and its opposite drops the rows with null.");
    }

    private static boolean isWholeSecond(Object operand) {
        return operand instanceof Instant moment && Literals.isWhole(moment, ChronoUnit.SECONDS);
    }

    /** Returns the range whose negation means "below, above or null": the one "or" that the dialect has. */
    static String rangeOutside(Junction junction, WriteAttempt attempt) {
        List<Node> sides = junction.disjuncts();
        if (sides.size() == 2
                && sides.get(0) instanceof ValueCheck one
                && sides.get(1) instanceof ValueCheck other
                && one.target().equals(other.target())
                && (one.onNull() || other.onNull() || isNeverNull(one, other))) {
            return joined(halfRangeOutside(one, attempt), halfRangeOutside(other, attempt));
        }
        throw Unwritable.because(NO_OR);
    }

    private static boolean isNeverNull(ValueCheck one, ValueCheck other) {
        return one.nullSettled() && other.nullSettled();
    }

    private static String halfRangeOutside(ValueCheck side, WriteAttempt attempt) {
        for (ValueCheck synonym : Synonyms.of(side, attempt)) {
            if (synonym.negated() && synonym.condition() instanceof Condition.Compare compare) {
                try {
                    return halfRange(compare);
                } catch (Refusal notThisOne) {
                    // The next synonym may include its operand.
                }
            }
        }
        throw Unwritable.because(NO_OR);
    }

    private static String joined(String one, String other) {
        if (one.endsWith(",") == other.endsWith(",")) {
            throw Unwritable.because(NO_OR);
        }
        return one.endsWith(",") ? one + other.substring(1) : other + one.substring(1);
    }
}
