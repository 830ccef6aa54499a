package dev.filterable.internal.parse;

import java.util.ArrayList;
import java.util.List;

/** Splits the lists that parameters hold. */
public final class Lists {
    private Lists() {}

    /** Splits at every comma, and keeps empty items. */
    public static List<String> split(String text) {
        return split(text, ",");
    }

    public static List<String> split(String text, String separator) {
        int end = text.indexOf(separator);
        if (end < 0) {
            return List.of(text);
        }
        List<String> items = new ArrayList<>();
        int start = 0;
        while (end >= 0) {
            items.add(text.substring(start, end));
            start = end + separator.length();
            end = text.indexOf(separator, start);
        }
        items.add(text.substring(start));
        return items;
    }

    /** Splits at white space and commas, and drops empty items. */
    public static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || text.charAt(i) == ',' || Character.isWhitespace(text.charAt(i))) {
                if (i > start) {
                    words.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }

    /** Returns an unchangeable list with one more item. */
    public static <E> List<E> plus(List<E> items, E last) {
        if (items.isEmpty()) {
            return List.of(last);
        }
        List<E> longer = new ArrayList<>(items);
        longer.add(last);
        return List.copyOf(longer);
    }
}
