package dev.filterable.jpa.internal.sql;

import dev.filterable.internal.util.ValueOrder;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;

/**
 * The range and precision of the values that one database can hold.
 *
 * @param lowestCodePoint 0, or 1 if a text cannot hold the NUL character
 * @param mostDigits the highest precision of a decimal
 */
record ValueLimits(
        int lowestCodePoint, Instant lastInstant, ChronoUnit timePrecision, int mostDigits, int highestScale) {
    /** Drivers drop the era, so nothing before the year 1 is ever bound. */
    private static final Instant FIRST_INSTANT = Instant.parse("0001-01-01T00:00:00Z");

    /** Beyond these, the text and the bytes that a month is stored as are in another order than the months. */
    private static final YearMonth FIRST_MONTH = YearMonth.of(1, 1);

    private static final YearMonth LAST_MONTH = YearMonth.of(9999, 12);

    NearestStorable nearest(Object operand) {
        if (operand instanceof String text) {
            return nearestText(text);
        } else if (operand instanceof Instant instant) {
            return nearestInstant(instant);
        } else if (operand instanceof LocalDate date) {
            return nearestDate(date);
        } else if (operand instanceof YearMonth month) {
            return NearestStorable.exact(month).movedTo(ValueOrder.clamp(month, FIRST_MONTH, LAST_MONTH));
        } else if (operand instanceof BigDecimal number) {
            return nearestDecimal(number);
        }
        return NearestStorable.exact(operand);
    }

    /** Half of a surrogate pair would travel as a question mark. */
    private NearestStorable nearestText(String operand) {
        for (int i = 0; i < operand.length(); ) {
            int c = operand.codePointAt(i);
            if (c < lowestCodePoint || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
                return new NearestStorable(operand.substring(0, i), 1);
            }
            i += Character.charCount(c);
        }
        return NearestStorable.exact(operand);
    }

    private NearestStorable nearestInstant(Instant operand) {
        Instant within = ValueOrder.clamp(operand, FIRST_INSTANT, lastInstant);
        return NearestStorable.exact(operand).movedTo(within.truncatedTo(timePrecision));
    }

    private NearestStorable nearestDate(LocalDate operand) {
        LocalDate first = LocalDate.ofInstant(FIRST_INSTANT, ZoneOffset.UTC);
        LocalDate last = LocalDate.ofInstant(lastInstant, ZoneOffset.UTC);
        return NearestStorable.exact(operand).movedTo(ValueOrder.clamp(operand, first, last));
    }

    private NearestStorable nearestDecimal(BigDecimal operand) {
        NearestStorable exact = NearestStorable.exact(operand);
        long wholeDigits = Math.max(0, (long) operand.precision() - operand.scale());
        if (wholeDigits > mostDigits && operand.signum() != 0) {
            BigDecimal largest = BigDecimal.TEN.pow(mostDigits).subtract(BigDecimal.ONE);
            return exact.movedTo(operand.signum() > 0 ? largest : largest.negate());
        }
        int scale = (int) Math.max(0, Math.min(highestScale, mostDigits - wholeDigits));
        if (operand.scale() <= scale) {
            return exact;
        }
        // Rounding a tiny number takes time by its exponent.
        boolean tiny = operand.scale() - operand.precision() > scale;
        return exact.movedTo(tiny ? BigDecimal.ZERO : operand.setScale(scale, RoundingMode.DOWN));
    }
}
