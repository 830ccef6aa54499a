package dev.filterable.rsql;

import dev.filterable.Problem;
import dev.filterable.dialect.Refusal;
import java.util.Locale;

/** Reads booleans as Spring's conversion service does, which is what rsql-jpa uses. */
final class Booleans {
    private Booleans() {}

    static boolean parse(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw Refusal.expected(Problem.Code.INVALID_VALUE, "true or false", word);
        };
    }
}
