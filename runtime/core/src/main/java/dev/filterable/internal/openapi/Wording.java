package dev.filterable.internal.openapi;

import dev.filterable.Field;
import dev.filterable.Relation;
import dev.filterable.ToMany;
import java.util.Collection;
import java.util.Locale;
import java.util.StringJoiner;

/** The CommonMark that descriptions share. */
public final class Wording {
    private Wording() {}

    /** Says which key of the related rows a value is compared with, as the start of a sentence. */
    public static String relatedKey(Relation<?, ?> relation, Field<?, ?> key) {
        if (relation.target().isValues()) {
            return "Some item";
        }
        return "The " + code(key.name()) + " of " + (relation instanceof ToMany ? "some" : "the") + " related row";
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
