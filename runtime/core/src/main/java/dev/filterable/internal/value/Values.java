package dev.filterable.internal.value;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Problem;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.limit.Budget;
import dev.filterable.internal.regex.RegexParser;
import dev.filterable.internal.util.Ascii;
import dev.filterable.internal.util.Excerpt;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads the values that most dialects spell alike. */
public final class Values {
    private static final int UUID_LENGTH = 36;

    private Values() {}

    /** Tells whether the text is a UUID's 36 characters, which {@code UUID.fromString} does not check. */
    public static boolean isUuid(String text) {
        if (text.length() != UUID_LENGTH) {
            return false;
        }
        for (int i = 0; i < UUID_LENGTH; i++) {
            boolean hyphenHere = i == 8 || i == 13 || i == 18 || i == 23;
            if (hyphenHere ? text.charAt(i) != '-' : Ascii.hexValue(text.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    public static UUID uuid(String text) {
        if (!isUuid(text)) {
            throw Refusal.expected(
                    Problem.Code.INVALID_VALUE, "a UUID such as 123e4567-e89b-12d3-a456-426614174000", text);
        }
        return UUID.fromString(text);
    }

    /** Reads a boolean in any letter case, from words that alternate between true and false. */
    public static boolean bool(String text, List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            if (Ascii.isWord(text, words.get(i))) {
                return i % 2 == 0;
            }
        }
        throw Refusal.expected(Problem.Code.INVALID_VALUE, "a boolean (" + String.join(", ", words) + ")", text);
    }

    public static String choice(String text, List<String> choices) {
        if (!choices.contains(text)) {
            throw Refusal.expected(Problem.Code.INVALID_CHOICE, "one of " + Excerpt.list(choices), text)
                    .suggesting(text, choices);
        }
        return text;
    }

    /** Reads an address with an optional length, or gives null. */
    public static @Nullable Cidr cidrOrNull(String text) {
        try {
            return Cidr.parse(text);
        } catch (IllegalArgumentException malformed) {
            return null;
        }
    }

    /** Reads an address with an optional length. */
    public static Cidr cidr(String text) {
        Cidr cidr = cidrOrNull(text);
        if (cidr == null) {
            throw Refusal.expected(
                    Problem.Code.INVALID_ADDRESS, "an IP address such as 10.0.0.1 or 2001:db8::/32", text);
        }
        return cidr;
    }

    public static Cidr cidrWithLength(String text) {
        Cidr cidr = text.indexOf('/') < 0 ? null : cidrOrNull(text);
        if (cidr == null) {
            throw Refusal.expected(
                    Problem.Code.INVALID_ADDRESS, "an address with its length, such as 10.0.0.0/24", text);
        }
        return cidr;
    }

    /** Reads 4 or 6 as the block of all addresses of that family. */
    public static Cidr family(String text) {
        return switch (text) {
            case "4" -> Cidr.of(new byte[4], 0);
            case "6" -> Cidr.of(new byte[16], 0);
            default -> throw Refusal.expected(Problem.Code.INVALID_VALUE, "4 or 6", text);
        };
    }

    /** Reads a regular expression within the request's budget. */
    public static Condition regex(
            String pattern, boolean ignoreCase, boolean dotAll, boolean multiline, Budget budget) {
        budget.regexLength(pattern.length());
        try {
            budget.regexSteps(
                    RegexParser.parse(pattern, ignoreCase, dotAll, multiline).size());
        } catch (IllegalArgumentException malformed) {
            throw new Refusal(Problem.Code.INVALID_PATTERN, String.valueOf(malformed.getMessage()));
        }
        return new Condition.Regex(pattern, ignoreCase, dotAll, multiline);
    }
}
