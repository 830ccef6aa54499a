package dev.filterable.internal.value;

import dev.filterable.Kind;
import dev.filterable.Problem;
import dev.filterable.ValueType;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.limit.Budget;
import dev.filterable.internal.util.Ascii;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.OptionalLong;

/** Reads numbers as operands of a field: a value of its type, or a {@link NearestValue}. */
public final class Numbers {
    /** Beyond any table, yet safe to add a page size to. */
    public static final long LARGEST_COUNT = 999_999_999_999_999_999L;

    private static final int DIGITS_THAT_FIT_A_LONG = 18;
    private static final int LONGEST_EXPONENT = 9;

    private Numbers() {}

    /** Tells whether the text is an optional sign and digits. */
    public static boolean isInteger(String text) {
        int start = afterSign(text, 0);
        return start < text.length() && Ascii.skipDigits(text, start) == text.length();
    }

    private static int afterSign(String text, int index) {
        return index < text.length() && (text.charAt(index) == '-' || text.charAt(index) == '+') ? index + 1 : index;
    }

    /** Reads a page number, size or offset. One that is huge stands for {@link #LARGEST_COUNT}. */
    public static OptionalLong count(String text) {
        if (!isInteger(text)) {
            return OptionalLong.empty();
        }
        long count = 0;
        for (int i = afterSign(text, 0); i < text.length(); i++) {
            count = count > LARGEST_COUNT / 10 ? LARGEST_COUNT : count * 10 + (text.charAt(i) - '0');
        }
        return OptionalLong.of(text.charAt(0) == '-' ? -count : count);
    }

    /** Reads an optional sign and digits, with a fraction too unless the type is an integer. */
    public static Object operand(String text, ValueType<?> type, Budget budget) {
        return type.kind() == Kind.INTEGER ? integer(text, type, budget) : fit(decimal(text, budget), type);
    }

    private static Object integer(String text, ValueType<?> type, Budget budget) {
        requireInteger(text, budget);
        if (type.valueClass() == BigInteger.class) {
            return new BigInteger(text);
        }
        if (text.length() > DIGITS_THAT_FIT_A_LONG && new BigInteger(text).bitLength() >= Long.SIZE) {
            return text.charAt(0) == '-'
                    ? new NearestValue(type.minimum(), false)
                    : new NearestValue(type.maximum(), true);
        }
        long value = Long.parseLong(text);
        if (value < type.minimum()) {
            return new NearestValue(type.minimum(), false);
        }
        return value > type.maximum() ? new NearestValue(type.maximum(), true) : Long.valueOf(value);
    }

    /** Rewrites an integer with no plus sign and no leading zeros. */
    public static String plainInteger(String text, Budget budget) {
        requireInteger(text, budget);
        return new BigInteger(text).toString();
    }

    private static void requireInteger(String text, Budget budget) {
        if (!isInteger(text)) {
            throw Refusal.expected(Problem.Code.INVALID_VALUE, "an integer such as 42", text);
        }
        budget.numberDigits(text.length() - afterSign(text, 0));
    }

    /** Reads an optional sign, digits, and an optional point with more digits. */
    public static BigDecimal decimal(String text, Budget budget) {
        int start = afterSign(text, 0);
        int point = Ascii.skipDigits(text, start);
        boolean fraction = text.startsWith(".", point) && point + 1 < text.length();
        if (point == start || (fraction ? Ascii.skipDigits(text, point + 1) : point) != text.length()) {
            throw notDecimal(text);
        }
        budget.numberDigits(text.length() - start - (fraction ? 1 : 0));
        return new BigDecimal(text);
    }

    /** Reads a decimal that may also have an exponent, and digits on only one side of its point. */
    public static Object scientific(String text, ValueType<?> type, Budget budget) {
        int start = afterSign(text, 0);
        int point = Ascii.skipDigits(text, start);
        int end = text.startsWith(".", point) ? Ascii.skipDigits(text, point + 1) : point;
        int digits = end - start - (end > point ? 1 : 0);
        boolean hasExponent = text.startsWith("e", end) || text.startsWith("E", end);
        if (digits == 0 || !(hasExponent ? isInteger(text.substring(end + 1)) : end == text.length())) {
            throw notDecimal(text);
        }
        budget.numberDigits(digits);
        if (hasExponent) {
            // The length is checked too, since leading zeros or a raised limit could let through what BigDecimal
            // refuses.
            boolean overlong = text.length() - afterSign(text, end + 1) > LONGEST_EXPONENT;
            budget.numberDigits(overlong ? Long.MAX_VALUE : Math.abs(Long.parseLong(text.substring(end + 1))));
        }
        return fit(new BigDecimal(text), type);
    }

    private static Refusal notDecimal(String text) {
        return Refusal.expected(Problem.Code.INVALID_VALUE, "a number such as 9.99", text);
    }

    /** A floating-point value counts as the decimal that it prints as, so 0.1 finds the rows that show 0.1. */
    private static Object fit(BigDecimal exact, ValueType<?> type) {
        Number nearest;
        if (type.valueClass() == Double.class) {
            nearest = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, exact.doubleValue())) + 0.0;
        } else if (type.valueClass() == Float.class) {
            nearest = Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, exact.floatValue())) + 0.0f;
        } else {
            return exact.scale() < 0 ? exact.setScale(0, RoundingMode.UNNECESSARY) : exact;
        }
        int side = exact.compareTo(new BigDecimal(nearest.toString()));
        return side == 0 ? nearest : new NearestValue(nearest, side > 0);
    }
}
