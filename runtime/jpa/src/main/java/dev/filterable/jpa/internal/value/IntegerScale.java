package dev.filterable.jpa.internal.value;

import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.sql.Sql;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A conversion by which the API shows {@code (stored - offset) / step} as a whole number, such as a duration that is
 * stored in nanoseconds and shown in seconds.
 *
 * @param rounding how a stored number between two steps is shown, or {@code UNNECESSARY} if none was found
 */
public record IntegerScale(BigDecimal step, BigDecimal offset, RoundingMode rounding) {
    private static final List<RoundingMode> ROUNDINGS =
            List.of(RoundingMode.UNNECESSARY, RoundingMode.DOWN, RoundingMode.FLOOR, RoundingMode.HALF_UP);
    private static final List<String> POSITIONS =
            List.of("-7.75", "-7.25", "-7", "0.25", "1", "1.25", "1.75", "2.5", "59", "99.75");

    private static final List<Class<?>> FRACTIONAL = List.of(BigDecimal.class, Double.class, Float.class);

    private record Point(BigDecimal stored, BigDecimal shown) {}

    /** Returns the scale that explains every sample, or null if there is none. */
    static @Nullable IntegerScale of(Converters converters) {
        Column column = converters.column();
        List<Point> written = new ArrayList<>();
        try {
            for (Converters.Sample sample : converters.samples()) {
                written.add(new Point(numberOf(sample.stored(), column), decimal(sample.value())));
            }
            return written.size() < 3 ? null : fitted(converters, written);
        } catch (RuntimeException notANumberOrNotALine) {
            return null;
        }
    }

    private static @Nullable IntegerScale fitted(Converters converters, List<Point> written) {
        Point last = written.get(written.size() - 1);
        Point before = written.get(written.size() - 2);
        BigDecimal step = last.stored.subtract(before.stored).divide(last.shown.subtract(before.shown));
        BigDecimal offset = last.stored.subtract(step.multiply(last.shown));
        List<Point> points = new ArrayList<>();
        if (converters.column().isWrapped()) {
            points.addAll(written);
        } else {
            written.forEach(point -> read(converters, point.stored, points));
            POSITIONS.forEach(
                    position -> read(converters, offset.add(step.multiply(new BigDecimal(position))), points));
        }
        return ROUNDINGS.stream()
                .map(rounding -> new IntegerScale(step, offset, rounding))
                .filter(scale -> points.stream().allMatch(scale::explains))
                .findFirst()
                .orElse(null);
    }

    /** Adds what the API shows for the stored value nearest to a number, unless a converter rejects it. */
    private static void read(Converters converters, BigDecimal number, List<Point> points) {
        Column column = converters.column();
        boolean holdsFractions = FRACTIONAL.contains(column.storedClass());
        try {
            Object stored = holdsFractions ? column.wrap(number) : column.wrap(number.longValue());
            Object shown = converters.toShown(stored);
            if (shown != null) {
                points.add(new Point(numberOf(stored, column), decimal(shown)));
            }
        } catch (RuntimeException rejected) {
            // A row with such a value could not be shown at all.
        }
    }

    private static BigDecimal numberOf(Object stored, Column column) {
        return decimal(stored instanceof Number ? stored : column.unwrap(stored, Long.class));
    }

    private static BigDecimal decimal(Object number) {
        return new BigDecimal(number.toString());
    }

    private boolean explains(Point point) {
        try {
            return point.stored.subtract(offset).divide(step, 0, rounding).compareTo(point.shown) == 0;
        } catch (ArithmeticException needsRounding) {
            return false;
        }
    }

    /** Tells whether the stored number is the one that is shown. */
    public boolean isIdentity() {
        return step.compareTo(BigDecimal.ONE) == 0 && offset.signum() == 0 && rounding == RoundingMode.UNNECESSARY;
    }

    /** Tells whether comparing stored numbers gives the same answers as comparing the shown ones. */
    public boolean isComparable() {
        return step.signum() > 0 && rounding == RoundingMode.UNNECESSARY;
    }

    /** Returns the shown number. It takes the remainder off first, since each database rounds a division its own way. */
    public Sql shown(Sql stored) {
        String size = step.abs().toPlainString();
        Sql distance = Sql.of(
                "((cast(? as decimal(50, 15)) - (" + offset.toPlainString() + ")) * (" + step.signum() + "))", stored);
        if (rounding == RoundingMode.HALF_UP) {
            String half = step.abs().divide(BigDecimal.valueOf(2)).toPlainString();
            distance = Sql.of("(? + sign(?) * " + half + ")", distance, distance);
        }
        Sql remainder = Sql.of("mod(?, cast(" + size + " as decimal(50, 15)))", distance);
        Sql truncated = Sql.of("(? - ?) / " + size, distance, remainder);
        Sql rounded = rounding == RoundingMode.FLOOR
                ? Sql.of("? - case when ? < 0 then 1 else 0 end", truncated, remainder)
                : truncated;
        return Sql.of("cast(? as decimal(50, 0))", rounded);
    }
}
