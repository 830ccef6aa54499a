package dev.filterable.internal.openapi;

import dev.filterable.Field;
import dev.filterable.Lookup;
import dev.filterable.Relation;
import dev.filterable.ToMany;
import java.util.Collection;
import java.util.Locale;
import java.util.StringJoiner;

/** The CommonMark that descriptions share. */
public final class Wording {
    private Wording() {}

    /** Says what a value must be like to pass a lookup. */
    public static String meaning(Lookup lookup) {
        return switch (lookup) {
            case EXACT -> "Equals the value.";
            case IEXACT -> "Equals the text, ignoring case.";
            case IN -> "Equals one of the values.";
            case ISNULL -> "Is null (`true`), or is not (`false`).";
            case CONTAINS -> "Contains the text.";
            case ICONTAINS -> "Contains the text, ignoring case.";
            case STARTSWITH -> "Starts with the text.";
            case ISTARTSWITH -> "Starts with the text, ignoring case.";
            case ENDSWITH -> "Ends with the text.";
            case IENDSWITH -> "Ends with the text, ignoring case.";
            case REGEX -> "Has a match of the regular expression.";
            case IREGEX -> "Has a match of the regular expression, ignoring case.";
            case GT -> "Is greater than the value.";
            case GTE -> "Is at least the value.";
            case LT -> "Is less than the value.";
            case LTE -> "Is at most the value.";
            case FAMILY -> "Is IPv4 (`4`) or IPv6 (`6`).";
            case NET_CONTAINED -> "Lies inside the block.";
            case NET_CONTAINS -> "Covers the block or address.";
        };
    }

    /** Says what a value must be like to pass a lookup or its negation. */
    public static String meaning(Lookup lookup, boolean negated) {
        String meaning = meaning(lookup);
        if (!negated) {
            return meaning;
        }
        if (lookup == Lookup.IN || meaning.startsWith("Has a ")) {
            return lookup == Lookup.IN ? "Equals none of the values." : meaning.replace("Has a ", "Has no ");
        }
        int afterVerb = meaning.indexOf(' ');
        String verb = meaning.substring(0, afterVerb - "s".length());
        return "Does not " + verb.toLowerCase(Locale.ROOT) + meaning.substring(afterVerb);
    }

    /** Says which key of the related rows a value is compared with, as the start of a sentence. */
    public static String relatedKey(Relation<?, ?> relation, Field<?, ?> key) {
        if (relation.target().isValues()) {
            return "Some item";
        }
        return "The " + code(key.name()) + " of " + (relation instanceof ToMany ? "some" : "the") + " related row";
    }

    /** Puts a subject before a {@link #meaning}. */
    public static String about(String subject, String meaning) {
        return subject + " " + Character.toLowerCase(meaning.charAt(0)) + meaning.substring(1);
    }

    /** Returns a code span, inside which no character of the text is markup. */
    public static String code(String text) {
        if (text.indexOf('`') < 0 && text.indexOf('\n') < 0 && !text.isEmpty()) {
            return "`" + text + "`";
        }
        String fence = "`";
        while (text.contains(fence)) {
            fence += "`";
        }
        return fence + " " + text.replace('\n', ' ') + " " + fence;
    }

    public static String codes(Collection<String> texts) {
        StringJoiner joined = new StringJoiner(", ");
        texts.forEach(text -> joined.add(code(text)));
        return joined.toString();
    }

    public static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
