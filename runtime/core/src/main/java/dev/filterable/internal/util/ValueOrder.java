package dev.filterable.internal.util;

import java.util.UUID;

/** The order of two values of one class, the same in every locale. */
public final class ValueOrder {
    private ValueOrder() {}

    @SuppressWarnings("unchecked") // Both values come from one field, whose classes are all comparable.
    public static int compare(Object left, Object right) {
        if (left instanceof String text) {
            return byCodePoint(text, (String) right);
        } else if (left instanceof UUID uuid) {
            return asText(uuid, (UUID) right);
        } else if (left instanceof Double || left instanceof Float) {
            // Adding zero turns -0.0 into 0.0.
            return Double.compare(((Number) left).doubleValue() + 0.0, ((Number) right).doubleValue() + 0.0);
        }
        return ((Comparable<Object>) left).compareTo(right);
    }

    /** Returns the value if it lies between the bounds, and otherwise the nearer bound. */
    public static <V extends Comparable<? super V>> V clamp(V value, V lowest, V highest) {
        if (value.compareTo(lowest) < 0) {
            return lowest;
        }
        return value.compareTo(highest) > 0 ? highest : value;
    }

    /** Differs from {@code String.compareTo}, which puts characters beyond U+FFFF before U+E000. */
    public static int byCodePoint(String left, String right) {
        int shared = Math.min(left.length(), right.length());
        for (int i = 0; i < shared; i++) {
            char a = left.charAt(i);
            char b = right.charAt(i);
            if (a != b) {
                boolean aBeyond = Character.isSurrogate(a);
                return aBeyond == Character.isSurrogate(b) ? a - b : (aBeyond ? 1 : -1);
            }
        }
        return left.length() - right.length();
    }

    /** Differs from {@code UUID.compareTo}, which takes the halves as signed. */
    private static int asText(UUID left, UUID right) {
        int byFirstHalf = Long.compareUnsigned(left.getMostSignificantBits(), right.getMostSignificantBits());
        return byFirstHalf != 0
                ? byFirstHalf
                : Long.compareUnsigned(left.getLeastSignificantBits(), right.getLeastSignificantBits());
    }
}
