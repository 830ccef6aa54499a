package dev.filterable.internal.manageiq;

import dev.filterable.Problem;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.url.RecentNames;
import dev.filterable.internal.util.Ascii;
import dev.filterable.internal.util.Excerpt;

/**
 * One {@code filter[]} taken apart, with the positions of its parts.
 *
 * @param alternative whether it has the prefix {@code or}
 * @param value the value without the spaces around it, but with its quotes or brackets
 */
record ManageIqFilter(
        boolean alternative,
        String path,
        int pathAt,
        ManageIqOperator operator,
        int operatorAt,
        String value,
        int valueAt) {
    static ManageIqFilter parse(String text) {
        boolean alternative =
                text.startsWith(" ", "or".length()) && Ascii.isWord(text.substring(0, "or".length()), "or");
        int pathAt = skipSpaces(text, alternative ? "or ".length() : 0);
        int pathEnd = pathAt;
        while (pathEnd < text.length() && !endsPath(text.charAt(pathEnd))) {
            pathEnd++;
        }
        if (pathEnd == pathAt) {
            throw Refusal.expected(Problem.Code.INVALID_SYNTAX, "an attribute first, as in name=abc", text)
                    .at(pathAt);
        }
        int operatorAt = skipSpaces(text, pathEnd);
        ManageIqOperator operator = ManageIqOperator.at(text, operatorAt);
        if (operator == null) {
            throw Refusal.expected(
                            Problem.Code.INVALID_SYNTAX,
                            "one of = != == !== < <= > >= =~ !~ after " + Excerpt.of(text.substring(pathAt, pathEnd)),
                            text.substring(operatorAt))
                    .at(operatorAt);
        }
        int valueAt = skipSpaces(text, operatorAt + operator.symbol().length());
        int end = text.length();
        while (end > valueAt && text.charAt(end - 1) == ' ') {
            end--;
        }
        return new ManageIqFilter(
                alternative,
                RecentNames.of(text, pathAt, pathEnd),
                pathAt,
                operator,
                operatorAt,
                text.substring(valueAt, end),
                valueAt);
    }

    private static boolean endsPath(char c) {
        return c == '=' || c == '!' || c == '<' || c == '>' || c == ' ';
    }

    private static int skipSpaces(String text, int from) {
        int index = from;
        while (index < text.length() && text.charAt(index) == ' ') {
            index++;
        }
        return index;
    }

    boolean isList() {
        return value.startsWith("[") && value.endsWith("]");
    }

    boolean isQuoted() {
        return value.length() >= 2
                && (value.charAt(0) == '\'' || value.charAt(0) == '"')
                && value.charAt(0) == value.charAt(value.length() - 1);
    }

    boolean isNull() {
        return Ascii.isWord(value, "null") || Ascii.isWord(value, "nil");
    }

    /** Returns the value without its outer quotes or brackets. */
    String inner() {
        return isList() || isQuoted() ? value.substring(1, value.length() - 1) : value;
    }
}
