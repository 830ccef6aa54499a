package dev.filterable.jpa.internal.sql;

import dev.filterable.Condition.Comparison;
import dev.filterable.internal.util.ValueOrder;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;

/**
 * The stand-in for an operand that a column cannot hold. No value that it can hold lies between the two, so tests
 * can be asked of the stand-in, where the driver would round the operand or refuse it.
 *
 * @param value what to bind
 * @param side the sign of the operand compared with {@code value}
 */
public record NearestStorable(Object value, int side) {
    private static final Instant FIRST_MOMENT = Instant.parse("0001-01-01T00:00:00Z");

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
        boolean greater = comparison == Comparison.GT || comparison == Comparison.GTE;
        if (side == 0) {
            return comparison;
        } else if (side > 0) {
            return greater ? Comparison.GT : Comparison.LTE;
        }
        return greater ? Comparison.GTE : Comparison.LT;
    }

    /** Drivers drop the era, so nothing before the year 1 is ever bound. */
    static NearestStorable moment(Instant operand, Instant last, ChronoUnit precision) {
        Instant within = operand.isBefore(FIRST_MOMENT) ? FIRST_MOMENT : operand.isAfter(last) ? last : operand;
        return exact(operand).movedTo(within.truncatedTo(precision));
    }

    static NearestStorable day(LocalDate operand, Instant last) {
        LocalDate firstDay = LocalDate.ofInstant(FIRST_MOMENT, ZoneOffset.UTC);
        LocalDate lastDay = LocalDate.ofInstant(last, ZoneOffset.UTC);
        return exact(operand)
                .movedTo(operand.isBefore(firstDay) ? firstDay : operand.isAfter(lastDay) ? lastDay : operand);
    }

    /** Half of a surrogate pair would travel as a question mark. */
    static NearestStorable text(String operand, boolean holdsZero) {
        for (int i = 0; i < operand.length(); ) {
            int c = operand.codePointAt(i);
            if ((c == 0 && !holdsZero) || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
                return new NearestStorable(operand.substring(0, i), 1);
            }
            i += Character.charCount(c);
        }
        return exact(operand);
    }

    static NearestStorable decimal(BigDecimal operand, int mostDigits, int highestScale) {
        long wholeDigits = Math.max(0, (long) operand.precision() - operand.scale());
        if (wholeDigits > mostDigits && operand.signum() != 0) {
            BigDecimal largest = BigDecimal.TEN.pow(mostDigits).subtract(BigDecimal.ONE);
            return exact(operand).movedTo(operand.signum() > 0 ? largest : largest.negate());
        }
        int scale = (int) Math.max(0, Math.min(highestScale, mostDigits - wholeDigits));
        if (operand.scale() <= scale) {
            return exact(operand);
        }
        // Rounding a tiny number takes time by its exponent.
        boolean tiny = operand.scale() - operand.precision() > scale;
        return exact(operand).movedTo(tiny ? BigDecimal.ZERO : operand.setScale(scale, RoundingMode.DOWN));
    }
}
