package dev.filterable.processor.internal.model;

import java.util.List;

/**
 * The names of a member.
 *
 * @param wire the name in requests
 * @param camel the name in BlueCat requests
 * @param property the Java property, with dots through embedded objects
 * @param attribute what a database maps: the same, or for a DTO a path from its entity
 */
public record MemberNames(String wire, String camel, List<String> aliases, String property, String attribute) {
    /** Returns the row's own Java property, which is {@code address} for {@code address.city}. */
    public String outermostProperty() {
        return property.split("\\.", 2)[0];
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
}
