package dev.filterable.internal.util;

import java.util.Collection;
import java.util.Locale;
import java.util.StringJoiner;

/** Shortens a request's text for a message, so that an error stays small however large its cause. */
public final class Excerpt {
    private static final int LONGEST = 100;
    private static final int LONGEST_LIST = 600;

    private Excerpt() {}

    /** Returns the text in quotes, cut if it is long, with control characters made visible. */
    public static String of(String text) {
        StringBuilder quoted = new StringBuilder("'");
        cut(text).codePoints().forEach(c -> {
            if (Character.isISOControl(c)) {
                quoted.append(String.format(Locale.ROOT, "<U+%04X>", c));
            } else {
                quoted.appendCodePoint(c);
            }
        });
        return quoted.append('\'').toString();
    }

    public static String cut(String text) {
        if (text.length() <= LONGEST) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(LONGEST - 1)) ? LONGEST - 1 : LONGEST) + "...";
    }

    /** Joins the names with commas, and stops when the list is long. */
    public static String list(Collection<String> names) {
        StringJoiner list = new StringJoiner(", ");
        for (String name : names) {
            if (list.length() > LONGEST_LIST) {
                return list.add("...").toString();
            }
            list.add(name);
        }
        return list.toString();
    }
}
