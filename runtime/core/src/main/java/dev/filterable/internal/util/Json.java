package dev.filterable.internal.util;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, numbers and booleans as JSON, and anything else as its text. */
public final class Json {
    private final StringBuilder out = new StringBuilder();

    /** A value that is JSON text already. */
    public record Written(String json) {}

    private Json() {}

    public static String write(@Nullable Object value) {
        return new Json().value(value).out.toString();
    }

    /** Tells whether JSON can spell a number. */
    public static boolean isFinite(Number number) {
        return !(number instanceof Double || number instanceof Float) || Double.isFinite(number.doubleValue());
    }

    private Json value(@Nullable Object value) {
        // Text comes first: it is the commonest value, and a failed test for an interface is slow.
        if (value instanceof String text) {
            text(text);
        } else if (value == null || value instanceof Boolean || (value instanceof Number number && isFinite(number))) {
            out.append(value instanceof BigDecimal decimal ? decimal.toPlainString() : value);
        } else if (value instanceof Map<?, ?> map) {
            object(map);
        } else if (value instanceof Collection<?> items) {
            array(items);
        } else if (value instanceof Written written) {
            out.append(written.json());
        } else {
            text(value.toString());
        }
        return this;
    }

    private void object(Map<?, ?> map) {
        out.append('{');
        boolean first = true;
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            if (!first) {
                out.append(',');
            }
            first = false;
            text(String.valueOf(entry.getKey()));
            out.append(':');
            value(entry.getValue());
        }
        out.append('}');
    }

    private void array(Collection<?> items) {
        out.append('[');
        boolean first = true;
        for (Object item : items) {
            if (!first) {
                out.append(',');
            }
            first = false;
            value(item);
        }
        out.append(']');
    }

    private void text(String text) {
        out.append('"');
        int plainFrom = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == '"' || c == '\\') {
                out.append(text.substring(plainFrom, i)).append(escape(c));
                plainFrom = i + 1;
            }
        }
        // A whole string is copied at once, but a range char by char.
        out.append(text.substring(plainFrom)).append('"');
    }

    private static String escape(char c) {
        return switch (c) {
            case '"', '\\' -> "\\" + c;
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            case '\b' -> "\\b";
            case '\f' -> "\\f";
            default -> String.format(Locale.ROOT, "\\u%04x", (int) c);
        };
    }
}
