package dev.filterable.internal.regex;

import dev.filterable.internal.util.Ascii;
import dev.filterable.internal.util.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A position in a pattern, with the escapes and character classes that can be read from it. */
final class RegexCursor {
    static final int END = -1;

    /** Each class as pairs of first and last characters. They are ASCII, as in RE2. */
    private static final Map<String, String> NAMED_CLASSES = Map.ofEntries(
            Map.entry("alnum", "09AZaz"),
            Map.entry("alpha", "AZaz"),
            Map.entry("ascii", "\0\177"),
            Map.entry("blank", "\t\t  "),
            Map.entry("cntrl", "\0\37\177\177"),
            Map.entry("digit", "09"),
            Map.entry("graph", "!~"),
            Map.entry("lower", "az"),
            Map.entry("print", " ~"),
            Map.entry("punct", "!/:@[`{~"),
            Map.entry("space", "\t\r  "),
            Map.entry("upper", "AZ"),
            Map.entry("word", "09AZ__az"),
            Map.entry("xdigit", "09AFaf"));

    private final String pattern;
    private int index;

    RegexCursor(String pattern) {
        this.pattern = pattern;
    }

    int index() {
        return index;
    }

    /** Returns the text from an earlier index up to here. */
    String since(int start) {
        return pattern.substring(start, index);
    }

    int peek() {
        return index < pattern.length() ? pattern.codePointAt(index) : END;
    }

    int next() {
        int c = peek();
        if (c == END) {
            throw fault("it ends too early");
        }
        index += Character.charCount(c);
        return c;
    }

    boolean take(String expected) {
        boolean found = pattern.startsWith(expected, index);
        index += found ? expected.length() : 0;
        return found;
    }

    /** Tells whether a counted repeat starts here. Any other brace is itself. */
    boolean atCount() {
        return peek() == '{' && index + 1 < pattern.length() && Ascii.isDigit(pattern.charAt(index + 1));
    }

    /** Reads a count, or gives the fallback if there are no digits. */
    int count(int most, int fallback) {
        int start = index;
        index = Ascii.skipDigits(pattern, start);
        if (index == start) {
            return fallback;
        }
        if (index - start > 4 || Integer.parseInt(pattern, start, index, 10) > most) {
            throw fault("a repeat count is above " + most);
        }
        return Integer.parseInt(pattern, start, index, 10);
    }

    /** Reads {@code \d}, {@code \s}, {@code \w} or a capital one, if one stands here. */
    @Nullable
    List<RegexNode.Range> shorthandClass() {
        for (String name : List.of("digit", "space", "word")) {
            if (take("\\" + name.charAt(0))) {
                return named(name);
            } else if (take("\\" + Character.toUpperCase(name.charAt(0)))) {
                return complement(named(name));
            }
        }
        return null;
    }

    /** Reads the ranges of a class, after its bracket and caret and up to its closing bracket. */
    List<RegexNode.Range> bracketClass() {
        List<RegexNode.Range> ranges = new ArrayList<>();
        // A closing bracket in first place is itself.
        do {
            if (peek() == END) {
                throw fault("a [ is not closed");
            }
            List<RegexNode.Range> whole = take("[:") ? posixClass() : shorthandClass();
            ranges.addAll(whole != null ? whole : List.of(range()));
        } while (!take("]"));
        return ranges;
    }

    private RegexNode.Range range() {
        int first = character();
        int last = !pattern.startsWith("-]", index) && take("-") ? character() : first;
        if (last < first) {
            throw fault("a range runs backwards");
        }
        return new RegexNode.Range(first, last);
    }

    private List<RegexNode.Range> posixClass() {
        for (String name : NAMED_CLASSES.keySet()) {
            if (take(name + ":]")) {
                return named(name);
            }
        }
        throw fault("[: does not start a class such as [:alpha:]");
    }

    /** Reads one character, plain or escaped. */
    int character() {
        int c = next();
        if (c != '\\') {
            return c;
        }
        int escaped = next();
        int control = "afnrtv".indexOf(escaped);
        if (control >= 0) {
            return "\7\f\n\r\t\13".charAt(control);
        } else if (escaped == 'x' || escaped == 'u') {
            return hexadecimal(escaped == 'x' ? 2 : 4);
        } else if (Ascii.isLetter(escaped) || Ascii.isDigit(escaped)) {
            throw fault("\\" + (char) escaped + " is not an escape that RE2 and PostgreSQL share");
        }
        return escaped;
    }

    private int hexadecimal(int digits) {
        int value = 0;
        for (int i = 0; i < digits; i++) {
            int digit = Ascii.hexValue(next());
            if (digit < 0) {
                throw fault("an escape needs " + digits + " hexadecimal digits");
            }
            value = value * 16 + digit;
        }
        if (Character.isSurrogate((char) value)) {
            throw fault("an escape names half of a character");
        }
        return value;
    }

    private static List<RegexNode.Range> named(String name) {
        String ends = Objects.requireNonNull(NAMED_CLASSES.get(name));
        List<RegexNode.Range> ranges = new ArrayList<>();
        for (int i = 0; i < ends.length(); i += 2) {
            ranges.add(new RegexNode.Range(ends.charAt(i), ends.charAt(i + 1)));
        }
        return ranges;
    }

    private static List<RegexNode.Range> complement(List<RegexNode.Range> sorted) {
        List<RegexNode.Range> gaps = new ArrayList<>();
        int from = 0;
        for (RegexNode.Range range : sorted) {
            gaps.add(new RegexNode.Range(from, range.first() - 1));
            from = range.last() + 1;
        }
        gaps.add(new RegexNode.Range(from, Character.MAX_CODE_POINT));
        return gaps;
    }

    IllegalArgumentException fault(String reason) {
        return new IllegalArgumentException(
                Excerpt.of(pattern) + " is not a valid regular expression: " + reason + ", at index " + index + ".");
    }
}
