package dev.filterable.internal.util;

import java.util.Locale;

/** Converts between the spellings of a wire name. */
public final class Names {
    private Names() {}

    /** Turns {@code memory_mb} into {@code memoryMb}. */
    public static String camelCase(String snakeCase) {
        StringBuilder camel = new StringBuilder(snakeCase.length());
        boolean startsWord = false;
        for (int i = 0; i < snakeCase.length(); i++) {
            char c = snakeCase.charAt(i);
            if (c == '_' && !camel.isEmpty() && i + 1 < snakeCase.length()) {
                startsWord = true;
            } else {
                camel.append(startsWord ? Character.toUpperCase(c) : c);
                startsWord = false;
            }
        }
        return camel.toString();
    }

    /** Turns {@code memory_mb} into {@code Memory mb}, for people to read. */
    public static String label(String snakeCase) {
        String words = snakeCase.replace('_', ' ').toLowerCase(Locale.ROOT);
        int firstLetter = words.isEmpty() ? 0 : words.offsetByCodePoints(0, 1);
        return words.substring(0, firstLetter).toUpperCase(Locale.ROOT) + words.substring(firstLetter);
    }
}
