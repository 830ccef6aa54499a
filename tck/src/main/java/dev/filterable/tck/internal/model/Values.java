package dev.filterable.tck.internal.model;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;

/** Comparing and writing the values that {@link Type} reads. */
public final class Values {
    private Values() {}

    /** Orders two values of one type. Text goes by code point. */
    public static int compare(Object left, Object right) {
        if (left instanceof BigDecimal number) {
            return number.compareTo((BigDecimal) right);
        }
        if (left instanceof Instant instant) {
            return instant.compareTo((Instant) right);
        }
        if (left instanceof LocalDate date) {
            return date.compareTo((LocalDate) right);
        }
        if (left instanceof Boolean flag) {
            return flag.compareTo((Boolean) right);
        }
        if (left instanceof Cidr cidr) {
            return cidr.compareTo((Cidr) right);
        }
        return Arrays.compare(
                left.toString().codePoints().toArray(),
                right.toString().codePoints().toArray());
    }

    public static boolean equal(Object left, Object right) {
        return left instanceof String ? left.equals(right) : compare(left, right) == 0;
    }

    /** The order of two values, if it is the same under every common collation. */
    public static Optional<Integer> compareInAnyCollation(Object left, Object right) {
        int order = compare(left, right);
        boolean disputed = order != 0 && left instanceof String text && !collationsAgree(text, (String) right);
        return disputed ? Optional.empty() : Optional.of(order);
    }

    /** Collations differ on case, accents, punctuation and runs of digits, so the first difference must be none. */
    private static boolean collationsAgree(String left, String right) {
        int at = Arrays.mismatch(left.toCharArray(), right.toCharArray());
        if (at == Math.min(left.length(), right.length())) {
            return isPlain((left.length() > at ? left : right).charAt(at));
        }
        char a = left.charAt(at);
        char b = right.charAt(at);
        if (!isPlain(a) || !isPlain(b)) {
            return false;
        }
        if (Character.isDigit(a) || Character.isDigit(b)) {
            boolean insideNumber = at > 0 && Character.isDigit(left.charAt(at - 1));
            boolean bothDigits = Character.isDigit(a) && Character.isDigit(b);
            return bothDigits ? digits(left, at) == digits(right, at) : !insideNumber;
        }
        return Integer.signum(Character.toLowerCase(a) - Character.toLowerCase(b)) == Integer.signum(a - b);
    }

    private static int digits(String text, int from) {
        int end = from;
        while (end < text.length() && Character.isDigit(text.charAt(end))) {
            end++;
        }
        return end - from;
    }

    private static boolean isPlain(char c) {
        return c < 128 && Character.isLetterOrDigit(c);
    }

    public static boolean hasFraction(Instant instant) {
        return !instant.truncatedTo(ChronoUnit.SECONDS).equals(instant);
    }

    /** The spelling that every dialect reads. */
    public static String text(Object value) {
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }
}
