package dev.filterable.internal.util;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** What ignoring case means everywhere: one character at a time, in no locale, so a sharp s never becomes two. */
public final class CaseFolding {
    private static final int LAST_CASED = 0x1FFFF;

    private CaseFolding() {}

    /** Returns the one character that stands for all cases of this one. */
    public static int fold(int codePoint) {
        if (codePoint < 0x80) {
            return codePoint >= 'A' && codePoint <= 'Z' ? codePoint + ('a' - 'A') : codePoint;
        }
        return Character.toLowerCase(Character.toUpperCase(codePoint));
    }

    public static String fold(String text) {
        StringBuilder folded = new StringBuilder(text.length());
        text.codePoints().forEach(c -> folded.appendCodePoint(fold(c)));
        return folded.toString();
    }

    public static String lowerCase(String text) {
        StringBuilder lower = new StringBuilder(text.length());
        text.codePoints().forEach(c -> lower.appendCodePoint(Character.toLowerCase(c)));
        return lower.toString();
    }

    /** Returns each character from {@code first} to {@code last} that has other cases, with all of its cases. */
    public static Map<Integer, List<Integer>> casesBetween(int first, int last) {
        return Collections.unmodifiableMap(Table.CASES.subMap(first, true, last, true));
    }

    /** Built on first use, since most servers never need it. */
    private static final class Table {
        static final NavigableMap<Integer, List<Integer>> CASES = build();

        private static NavigableMap<Integer, List<Integer>> build() {
            Map<Integer, List<Integer>> byFolded = new HashMap<>();
            for (int c = 0; c <= LAST_CASED; c++) {
                if (fold(c) != c) {
                    byFolded.computeIfAbsent(fold(c), folded -> new ArrayList<>(List.of(folded)))
                            .add(c);
                }
            }
            TreeMap<Integer, List<Integer>> cases = new TreeMap<>();
            byFolded.values().forEach(group -> group.forEach(c -> cases.put(c, List.copyOf(group))));
            return cases;
        }
    }
}
