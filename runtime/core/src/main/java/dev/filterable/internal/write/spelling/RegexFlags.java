package dev.filterable.internal.write.spelling;

import dev.filterable.Condition;
import java.util.ArrayList;
import java.util.List;

/** Rewrites a regular expression for a dialect whose flags are fixed, so that it still finds the same texts. */
public final class RegexFlags {
    private static final String ANY_CHARACTER = "(?:.|\\n)";

    private final List<String> tokens = new ArrayList<>();
    private final boolean ignoreCase;
    private final boolean dotAll;
    private final boolean multiline;

    private RegexFlags(Condition.Regex regex) {
        String pattern = regex.pattern();
        int start = pattern.startsWith("(?") && !pattern.startsWith("(?:") ? pattern.indexOf(')') + 1 : 0;
        String leadingFlags = pattern.substring(0, start);
        ignoreCase = regex.ignoreCase() || leadingFlags.contains("i");
        dotAll = regex.dotAll() || leadingFlags.contains("s");
        multiline = regex.multiline() || leadingFlags.contains("m");
        while (start < pattern.length()) {
            int end = tokenEnd(pattern, start);
            tokens.add(pattern.substring(start, end));
            start = end;
        }
    }

    /** An escape and a bracket class are one token each, since a dot or an anchor in them is plain. */
    private static int tokenEnd(String pattern, int start) {
        if (pattern.charAt(start) != '[') {
            return start + (pattern.charAt(start) == '\\' ? 2 : 1);
        }
        int end = start + (pattern.startsWith("[^", start) ? 2 : 1);
        do {
            if (pattern.startsWith("[:", end)) {
                end = pattern.indexOf(":]", end) + 2;
            } else {
                end += pattern.charAt(end) == '\\' ? 2 : 1;
            }
        } while (end < pattern.length() && pattern.charAt(end) != ']');
        return end + 1;
    }

    /** Returns it for a dialect whose dot matches a line break, and whose anchors mean the ends of the text. */
    public static Condition.Regex overWholeText(Condition.Regex regex) {
        return regex.dotAll() && !regex.multiline() ? regex : new RegexFlags(regex).overWholeText();
    }

    private Condition.Regex overWholeText() {
        boolean byFlag = multiline && hasInnerAnchor();
        StringBuilder pattern = new StringBuilder(byFlag ? "(?m)" : "");
        for (String token : tokens) {
            pattern.append(
                    switch (token) {
                        case "." -> dotAll ? token : "[^\\n]";
                        case "\\z" -> "\\Z";
                        case "^", "$" -> multiline && !byFlag ? "(?:" + token + "|\\n)" : token;
                        default -> token;
                    });
        }
        return new Condition.Regex(pattern.toString(), ignoreCase, true, false);
    }

    /** Only at the very edge of a match can a line's anchor be replaced by the line break itself. */
    private boolean hasInnerAnchor() {
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.get(i);
            depth += (token.equals("(") ? 1 : 0) - (token.equals(")") ? 1 : 0);
            if (token.equals("^") || token.equals("$")) {
                int outwards = token.equals("^") ? i - 1 : i + 1;
                boolean atEdge = outwards < 0
                        || outwards == tokens.size()
                        || tokens.get(outwards).equals("|");
                if (depth > 0 || !atEdge) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns it for a dialect whose anchors mean the ends of each line, and which takes one other flag at most. */
    public static Condition.Regex overLines(Condition.Regex regex) {
        return new RegexFlags(regex).overLines();
    }

    private Condition.Regex overLines() {
        StringBuilder pattern = new StringBuilder();
        for (String token : tokens) {
            pattern.append(
                    switch (token) {
                        case "." -> dotAll && ignoreCase ? ANY_CHARACTER : token;
                        case "^" -> multiline ? token : "\\A";
                        case "$" -> multiline ? token : "\\z";
                        case "\\Z" -> "\\z";
                        default -> token;
                    });
        }
        return new Condition.Regex(pattern.toString(), ignoreCase, dotAll && !ignoreCase && tokens.contains("."), true);
    }
}
