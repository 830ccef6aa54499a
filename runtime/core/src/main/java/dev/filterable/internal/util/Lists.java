package dev.filterable.internal.util;

import java.util.ArrayList;
import java.util.List;

/** Splits the lists that parameters hold. */
public final class Lists {
    private static final int SHORT_LIST = 4;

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
        List<String> items = new ArrayList<>(SHORT_LIST);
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

    /** Returns a new list with one more item. */
    public static <E> List<E> plus(List<E> items, E last) {
        if (items.size() <= 1) {
            return items.isEmpty() ? List.of(last) : List.of(items.get(0), last);
        }
        List<E> longer = new ArrayList<>(items.size() + 1);
        longer.addAll(items);
        longer.add(last);
        return longer;
    }
}
