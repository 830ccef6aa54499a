package dev.filterable.tck.internal.io;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Makes a server's text fit for a terminal, a log line or XML. */
public final class Texts {
    private Texts() {}

    /** One line of at most {@code limit} characters, with control and direction characters spelled out. */
    public static String excerpt(String text, int limit) {
        StringBuilder line = new StringBuilder();
        text.codePoints().limit(limit).forEach(point -> line.append(visible(point)));
        return text.codePointCount(0, text.length()) > limit ? line + "..." : line.toString();
    }

    private static String visible(int point) {
        if (point == '\n') {
            return "\\n";
        }
        int type = Character.getType(point);
        boolean hidden = type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.SURROGATE
                || type == Character.LINE_SEPARATOR
                || type == Character.PARAGRAPH_SEPARATOR
                || point == 0xFFFE
                || point == 0xFFFF;
        return hidden ? String.format(Locale.ROOT, "\\u%04x", point) : Character.toString(point);
    }

    /** The pieces between separators, empty ones included. */
    public static List<String> split(String text, String separator) {
        return List.of(text.split(Pattern.quote(separator), -1));
    }

    public static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    public static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }
}
