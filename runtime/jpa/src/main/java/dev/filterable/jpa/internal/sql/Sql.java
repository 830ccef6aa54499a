package dev.filterable.jpa.internal.sql;

import dev.filterable.Condition.Comparison;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A piece of SQL that Criteria has no word for. Its text is ours alone: paths and values stand in it as {@code ?},
 * and each value becomes a bound parameter.
 */
public final class Sql {
    private final String text;
    private final Object[] arguments;

    private Sql(String text, Object[] arguments) {
        this.text = text;
        this.arguments = arguments;
    }

    /** Fills each {@code ?} of the template with a part: another piece, a Criteria expression, or a value. */
    public static Sql of(String template, Object... parts) {
        Object[] arguments = new Object[parts.length];
        for (int i = 0; i < parts.length; i++) {
            if (parts[i] instanceof Sql piece) {
                // Most pieces are a bare column, which leaves the text as it is.
                if (!piece.text.equals("?")) {
                    return spliced(template, parts);
                }
                arguments[i] = piece.arguments[0];
            } else {
                arguments[i] = parts[i];
            }
        }
        return new Sql(template, arguments);
    }

    /** Returns the parts with a separator between each two. */
    public static Sql joined(String separator, List<?> parts) {
        return of(String.join(separator, Collections.nCopies(parts.size(), "?")), parts.toArray());
    }

    /** Returns a comparison such as {@code value >= operand}. */
    public static Sql comparing(Sql value, Comparison comparison, Object operand) {
        return of("? " + comparison.symbol() + " ?", value, operand);
    }

    private static Sql spliced(String template, Object[] parts) {
        StringBuilder text = new StringBuilder(template.length() + 32);
        List<Object> arguments = new ArrayList<>();
        int from = 0;
        for (Object part : parts) {
            int place = template.indexOf('?', from);
            text.append(template, from, place);
            from = place + 1;
            if (part instanceof Sql piece) {
                text.append(piece.text);
                Collections.addAll(arguments, piece.arguments);
            } else {
                text.append('?');
                arguments.add(part);
            }
        }
        return new Sql(text.append(template, from, template.length()).toString(), arguments.toArray());
    }

    public String text() {
        return text;
    }

    public Object[] arguments() {
        return arguments;
    }
}
