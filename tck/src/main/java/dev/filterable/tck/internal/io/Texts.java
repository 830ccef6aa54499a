package dev.filterable.tck.internal.io;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Makes a server's text fit for a terminal, a log line or XML. */
public final class Texts {
    private Texts() {}

    /** One line of at most {@code limit} characters, with control characters and unusual spaces spelled out. */
    public static String excerpt(String text, int limit) {
        StringBuilder line = new StringBuilder();
        text.codePoints().limit(limit).forEach(point -> line.append(visible(point)));
        return text.codePointCount(0, text.length()) > limit ? line + "..." : line.toString();
    }

    /** Spells out the spaces at the start and the end of a value, where a reader would not see them. */
    public static String withVisibleEnds(String value) {
        int start = 0;
        int end = value.length();
        while (start < end && value.charAt(start) == ' ') {
            start++;
        }
        while (end > start && value.charAt(end - 1) == ' ') {
            end--;
        }
        String space = escaped(' ');
        return space.repeat(start) + value.substring(start, end) + space.repeat(value.length() - end);
    }

    private static String escaped(int point) {
        return String.format(Locale.ROOT, "\\u%04x", point);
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
                || (type == Character.SPACE_SEPARATOR && point != ' ')
                || point == 0xFFFE
                || point == 0xFFFF;
        return hidden ? escaped(point) : Character.toString(point);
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
