package dev.filterable.jpa.internal.sql;

import dev.filterable.Condition.Place;
import java.util.List;
import java.util.stream.Collectors;

/** Patterns for {@code like ... escape '!'}. A backslash would mean different things in different SQL modes. */
final class Like {
    private Like() {}

    static String pattern(Place place, String text) {
        String literal = escaped(text);
        return switch (place) {
            case WHOLE -> literal;
            case START -> literal + "%";
            case END -> "%" + literal;
            case ANYWHERE -> "%" + literal + "%";
        };
    }

    static String pattern(List<String> parts) {
        return parts.stream().map(Like::escaped).collect(Collectors.joining("%"));
    }

    private static String escaped(String text) {
        return text.replace("!", "!!").replace("%", "!%").replace("_", "!_");
    }
}
