package dev.filterable.internal.write.spelling;

import dev.filterable.Condition;
import dev.filterable.internal.regex.RegexParser;
import dev.filterable.internal.regex.RegexSource;

/** Rewrites a regular expression for a dialect whose flags are fixed, so that it still finds the same texts. */
public final class RegexFlags {
    private static final String ANY_CHARACTER = "(?:.|\\n)";

    private RegexFlags() {}

    /** Returns it for a dialect whose dot matches a line break, and whose anchors mean the ends of the text. */
    public static Condition.Regex overWholeText(Condition.Regex regex) {
        if (regex.dotAll() && !regex.multiline()) {
            return regex;
        }
        RegexSource source = sourceOf(regex);
        // Only at the very edge of a match can the line break itself stand in for a line's anchor.
        boolean byFlag = source.multiline() && source.hasInnerLineAnchor();
        String pattern = source.replace(token -> switch (token) {
            case "." -> source.dotAll() ? token : "[^\\n]";
            case "\\z" -> "\\Z";
            case "^", "$" -> source.multiline() && !byFlag ? "(?:" + token + "|\\n)" : token;
            default -> token;
        });
        return new Condition.Regex(
                (byFlag ? "(?m)" : "") + pattern, source.ignoreCase(), /* dotAll= */ true, /* multiline= */ false);
    }

    /** Returns it for a dialect whose anchors mean the ends of each line, and which takes one other flag at most. */
    public static Condition.Regex overLines(Condition.Regex regex) {
        RegexSource source = sourceOf(regex);
        String pattern = source.replace(token -> switch (token) {
            case "." -> source.dotAll() && source.ignoreCase() ? ANY_CHARACTER : token;
            case "^" -> source.multiline() ? token : "\\A";
            case "$" -> source.multiline() ? token : "\\z";
            case "\\Z" -> "\\z";
            default -> token;
        });
        boolean dotAll = source.dotAll() && !source.ignoreCase() && source.hasDot();
        return new Condition.Regex(pattern, source.ignoreCase(), dotAll, /* multiline= */ true);
    }

    private static RegexSource sourceOf(Condition.Regex regex) {
        return RegexParser.source(regex.pattern(), regex.ignoreCase(), regex.dotAll(), regex.multiline());
    }
}
