package dev.filterable.internal.write.spelling;

import dev.filterable.Cidr;
import dev.filterable.Kind;
import dev.filterable.StandardText;
import dev.filterable.ValueType;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.value.TimeFormat;
import dev.filterable.internal.write.tree.Unwritable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;

/** Spells operands as all dialects read them, before any quoting. */
public final class Literals {
    public static final Instant FIRST_MOMENT = Instant.parse("0001-01-01T00:00:00Z");
    private static final Instant LAST_MOMENT = Instant.parse("9999-12-31T23:59:59.999999999Z");

    /** Beyond any limit on digits, yet quick to write out. */
    private static final int LARGEST_SCALE = 100_000;

    private static final int NEXT_LINE = 0x85;

    private Literals() {}

    public static String of(Object operand) {
        if (operand instanceof Instant moment && !isWhole(moment, ChronoUnit.MICROS)) {
            throw Unwritable.because("The dialect's times have at most six digits after the second.");
        }
        return withNanos(operand);
    }

    /** Spells it for a dialect whose times may be finer than a microsecond. */
    public static String withNanos(Object operand) {
        if ((operand instanceof Instant moment && !isInRange(moment))
                || (operand instanceof LocalDate date && !isInRange(date))) {
            throw Unwritable.because("A year must be from 1 to 9999.");
        } else if (operand instanceof Double || operand instanceof Float) {
            if (!Double.isFinite(((Number) operand).doubleValue())) {
                throw Unwritable.because("A number must be finite.");
            }
            return ValueType.DOUBLE.print(operand);
        } else if (operand instanceof BigDecimal number) {
            if (number.scale() > LARGEST_SCALE || number.scale() < -LARGEST_SCALE) {
                throw Unwritable.because("The number has too many digits.");
            }
            return ValueType.BIG_DECIMAL.print(number);
        }
        return operand.toString();
    }

    /** Spells an operand for a subject, which may be a custom field that reads fewer values than JSON holds. */
    public static String of(Subject subject, Object operand) {
        String text = of(operand);
        if (subject.custom() == null) {
            return text;
        } else if (subject.kind() == Kind.INTEGER) {
            BigDecimal number = new BigDecimal(text).stripTrailingZeros();
            if (number.scale() > 0 || number.toBigInteger().bitLength() >= Long.SIZE) {
                throw Unwritable.because("The custom field is declared to hold integers of 64 bits.");
            }
            return number.toPlainString();
        }
        return subject.kind() == Kind.DATE
                ? TimeFormat.allowing(TimeFormat.Leeway.BARE_DATE).date(text).toString()
                : text;
    }

    /** Joins items with commas, for the lists that have no way to escape one. */
    public static String list(List<String> items) {
        if (items.stream().anyMatch(item -> item.contains(","))) {
            throw Unwritable.because("An item holds a comma, which the dialect's lists cannot escape.");
        }
        return String.join(",", items);
    }

    /** Tells whether a server that trims values would change this one. Python also trims no-break spaces. */
    public static boolean isPadded(String text) {
        return !text.isEmpty() && (isSpace(text.charAt(0)) || isSpace(text.charAt(text.length() - 1)));
    }

    public static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == NEXT_LINE;
    }

    public static boolean isWhole(Instant moment, ChronoUnit unit) {
        return moment.truncatedTo(unit).equals(moment);
    }

    public static boolean isInRange(LocalDate date) {
        return date.getYear() >= 1 && date.getYear() <= 9999;
    }

    public static boolean isInRange(Instant moment) {
        return !moment.isBefore(FIRST_MOMENT) && !moment.isAfter(LAST_MOMENT);
    }

    /** Returns an unremarkable value of a type, which for a number is zero. */
    public static Object sample(ValueType<?> type) {
        StandardText spelling = type.standardText();
        if (spelling != null) {
            return spelling.parser().apply(type.example().toString());
        }
        return switch (type.kind()) {
            case TEXT, JSON -> "0";
            case ENUM -> type.choices().get(0);
            case INTEGER -> type.valueClass() == Long.class ? (Object) 0L : BigInteger.ZERO;
            case DECIMAL -> zero(type.valueClass());
            case BOOLEAN -> true;
            case UUID -> new UUID(0, 0);
            case DATE -> LocalDate.EPOCH;
            case INSTANT -> Instant.EPOCH;
            case ADDRESS, NETWORK -> Cidr.of(new byte[4], 0);
        };
    }

    private static Object zero(Class<?> decimal) {
        if (decimal == Double.class) {
            return 0.0;
        }
        return decimal == Float.class ? (Object) 0.0f : BigDecimal.ZERO;
    }
}
