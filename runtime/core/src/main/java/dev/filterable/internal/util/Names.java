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

    /** Turns {@code ipV4URL} into {@code ip_v4_url}. Whatever is neither letter nor digit only parts words. */
    public static String snakeCase(String javaName) {
        StringBuilder snake = new StringBuilder(javaName.length() + 4);
        for (int i = 0; i < javaName.length(); i++) {
            char c = javaName.charAt(i);
            if (Character.isLetterOrDigit(c)) {
                if (!snake.isEmpty() && startsWord(javaName, i)) {
                    snake.append('_');
                }
                snake.append(Character.toLowerCase(c));
            }
        }
        return snake.toString();
    }

    private static boolean startsWord(String name, int i) {
        char previous = name.charAt(i - 1);
        if (!Character.isLetterOrDigit(previous)) {
            return true;
        }
        return Character.isUpperCase(name.charAt(i)) && (!Character.isUpperCase(previous) || followsAcronym(name, i));
    }

    /** The {@code P} of {@code URLPath} follows an acronym. The {@code L} of {@code URLs} and the {@code P} of {@code IPv4} do not. */
    private static boolean followsAcronym(String name, int i) {
        int end = i + 1;
        while (end < name.length() && Character.isLowerCase(name.charAt(end))) {
            end++;
        }
        String tail = name.substring(i + 1, end);
        boolean version = tail.equals("v") && end < name.length() && Character.isDigit(name.charAt(end));
        return !tail.isEmpty() && !tail.equals("s") && !version;
    }

    /**
     * Returns the name that a member has in Java, if its wire name was made from its property: {@code ipV4URL}, or
     * {@code homeZIP} for {@code home.ZIP}. Otherwise the application chose the name, and its camelCase form stands.
     */
    public static String javaName(String wireName, String camelName, String property) {
        boolean fromProperty =
                snakeCase(property).equals(wireName) && camelCase(wireName).equals(camelName);
        String java = property.contains(".") ? camelCase(property.replace('.', '_')) : property;
        return fromProperty && suitsEveryDialect(java) ? java : camelName;
    }

    private static boolean suitsEveryDialect(String name) {
        return !name.contains("__")
                && !name.endsWith("_")
                && name.chars().allMatch(c -> c == '_' || Character.isLetterOrDigit(c));
    }

    /** Turns {@code memory_mb} into {@code Memory mb}, for people to read. */
    public static String label(String snakeCase) {
        String words = snakeCase.replace('_', ' ').toLowerCase(Locale.ROOT);
        int firstLetter = words.isEmpty() ? 0 : words.offsetByCodePoints(0, 1);
        return words.substring(0, firstLetter).toUpperCase(Locale.ROOT) + words.substring(firstLetter);
    }
}
