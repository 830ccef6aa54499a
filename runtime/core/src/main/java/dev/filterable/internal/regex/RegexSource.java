package dev.filterable.internal.regex;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A pattern as it was written, with the places of its dots and anchors, whose meaning depends on the flags.
 *
 * @param start the index after leading flags such as {@code (?i)}, which the three flags here include
 */
public record RegexSource(
        String pattern, int start, boolean ignoreCase, boolean dotAll, boolean multiline, List<Token> tokens) {

    /**
     * A dot or an anchor.
     *
     * @param atEdge whether it is a {@code ^} that begins, or a {@code $} that ends, an alternative outside all groups
     */
    public record Token(int index, String text, boolean atEdge) {}

    public boolean hasDot() {
        return tokens.stream().anyMatch(token -> token.text().equals("."));
    }

    /** Tells whether a {@code ^} or a {@code $} stands anywhere but at the edge of a match. */
    public boolean hasInnerLineAnchor() {
        return tokens.stream()
                .anyMatch(token -> !token.atEdge()
                        && (token.text().equals("^") || token.text().equals("$")));
    }

    /** Returns the pattern without its leading flags, and with each dot and anchor replaced. */
    public String replace(UnaryOperator<String> replacement) {
        StringBuilder replaced = new StringBuilder();
        int copied = start;
        for (Token token : tokens) {
            replaced.append(pattern, copied, token.index()).append(replacement.apply(token.text()));
            copied = token.index() + token.text().length();
        }
        return replaced.append(pattern, copied, pattern.length()).toString();
    }
}
