package dev.filterable.internal.url;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes a key as one segment of a path, and reads it back.
 *
 * <p>Percent-encoding is not enough. Tomcat and Spring Security refuse an encoded slash, backslash, percent sign,
 * semicolon or line break, and clients remove the segments {@code .} and {@code ..}. Such a character is therefore
 * written as a tilde and its code in hexadecimal, as in {@code eth0~2F1}.
 */
public final class KeySegment {
    /** An empty segment would be the path of the list. */
    private static final String EMPTY = "~";

    private static final String CODES = "2F|5C|25|3B|0[1-9A-F]|1[0-9A-F]|7F|2028|2029|2E|7E";
    private static final Pattern ESCAPE = Pattern.compile("~(" + CODES + ")");

    /** A tilde is escaped only where it would be misread, so that most keys with one can be typed as they are. */
    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("[/\\\\%;\\x01-\\x1F\\x7F\\u2028\\u2029]|\\A\\.(?=\\.?\\z)|\\A~\\z|~(?=" + CODES + ")");

    private KeySegment() {}

    /** Returns the segment, percent-encoded. */
    public static String write(String key) {
        String escaped = NEEDS_ESCAPE
                .matcher(key)
                .replaceAll(found ->
                        String.format(Locale.ROOT, "~%02X", (int) found.group().charAt(0)));
        return key.isEmpty() ? EMPTY : QueryString.encode(escaped).replace("%7E", "~");
    }

    /** Returns the key in a segment whose percent-encoding the server has removed. */
    public static String read(String segment) {
        if (segment.equals(EMPTY)) {
            return "";
        }
        return ESCAPE.matcher(segment)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }
}
