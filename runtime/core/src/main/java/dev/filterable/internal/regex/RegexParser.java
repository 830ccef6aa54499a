package dev.filterable.internal.regex;

import dev.filterable.internal.regex.RegexNode.Anchor;
import dev.filterable.internal.regex.RegexNode.Chars;
import dev.filterable.internal.regex.RegexNode.Range;
import dev.filterable.internal.regex.RegexNode.Repeat;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the syntax that RE2 and PostgreSQL share. No engine is handed a request's own pattern, so none can give it
 * another meaning, reject it late, or be led into look-around and back-references.
 */
public final class RegexParser {
    private static final int DEEPEST_GROUP = 32;
    private static final int HIGHEST_COUNT = 1000;

    private final RegexCursor cursor;
    private final List<RegexSource.Token> tokens = new ArrayList<>();
    private boolean ignoreCase;
    private boolean dotAll;
    private boolean multiline;

    private RegexParser(String pattern, boolean ignoreCase, boolean dotAll, boolean multiline) {
        this.cursor = new RegexCursor(pattern);
        this.ignoreCase = ignoreCase;
        this.dotAll = dotAll;
        this.multiline = multiline;
    }

    /**
     * Returns the tree of a pattern under these flags.
     *
     * @throws IllegalArgumentException with a message for the caller, if the pattern is malformed or not portable
     */
    public static RegexNode parse(String pattern, boolean ignoreCase, boolean dotAll, boolean multiline) {
        RegexParser parser = new RegexParser(pattern, ignoreCase, dotAll, multiline);
        parser.leadingFlags(pattern);
        return parser.body();
    }

    /** As {@link #parse}, but for a caller that keeps the pattern's own text. */
    public static RegexSource source(String pattern, boolean ignoreCase, boolean dotAll, boolean multiline) {
        RegexParser parser = new RegexParser(pattern, ignoreCase, dotAll, multiline);
        parser.leadingFlags(pattern);
        int start = parser.cursor.index();
        parser.body();
        return new RegexSource(pattern, start, parser.ignoreCase, parser.dotAll, parser.multiline, parser.tokens);
    }

    private RegexNode body() {
        RegexNode tree = choice(0);
        if (cursor.peek() != RegexCursor.END) {
            throw cursor.fault("a ) closes nothing");
        }
        return tree;
    }

    private void leadingFlags(String pattern) {
        if (pattern.startsWith("(?:") || !cursor.take("(?")) {
            return;
        }
        do {
            switch (cursor.next()) {
                case 'i' -> ignoreCase = true;
                case 's' -> dotAll = true;
                case 'm' -> multiline = true;
                default -> throw unsupportedGroup();
            }
        } while (!cursor.take(")"));
    }

    private IllegalArgumentException unsupportedGroup() {
        return cursor.fault("after (? only : is supported, or the flags i, m and s at the very start");
    }

    private RegexNode choice(int depth) {
        List<RegexNode> options = new ArrayList<>();
        do {
            options.add(sequence(depth));
        } while (cursor.take("|"));
        return options.size() == 1 ? options.get(0) : new RegexNode.Choice(options);
    }

    private RegexNode sequence(int depth) {
        List<RegexNode> parts = new ArrayList<>();
        while (!atEndOfSequence()) {
            if (atRepeat()) {
                throw cursor.fault("a repeat has nothing to repeat; write \\ before it to mean the character");
            }
            int start = cursor.index();
            Anchor anchor = anchor();
            if (anchor != null) {
                String text = cursor.since(start);
                boolean atEdge = text.equals("^") ? parts.isEmpty() : text.equals("$") && atEndOfSequence();
                tokens.add(new RegexSource.Token(start, text, depth == 0 && atEdge));
            }
            RegexNode part = anchor != null ? anchor : atom(depth);
            parts.add(anchor == null && atRepeat() ? repeat(part) : part);
        }
        return parts.size() == 1 ? parts.get(0) : new RegexNode.Sequence(parts);
    }

    private boolean atEndOfSequence() {
        return cursor.peek() == RegexCursor.END || cursor.peek() == '|' || cursor.peek() == ')';
    }

    private boolean atRepeat() {
        return cursor.peek() == '*' || cursor.peek() == '+' || cursor.peek() == '?' || cursor.atCount();
    }

    private RegexNode repeat(RegexNode body) {
        Repeat repeat =
                switch (cursor.next()) {
                    case '*' -> new Repeat(body, 0, Repeat.UNBOUNDED);
                    case '+' -> new Repeat(body, 1, Repeat.UNBOUNDED);
                    case '?' -> new Repeat(body, 0, 1);
                    default -> counted(body);
                };
        // Laziness changes what a match covers, never whether there is one.
        cursor.take("?");
        return repeat;
    }

    private Repeat counted(RegexNode body) {
        int least = cursor.count(HIGHEST_COUNT, 0);
        int most = cursor.take(",") ? cursor.count(HIGHEST_COUNT, Repeat.UNBOUNDED) : least;
        if (!cursor.take("}") || (most != Repeat.UNBOUNDED && most < least)) {
            throw cursor.fault("a counted repeat must look like {2}, {2,} or {2,5}");
        }
        return new Repeat(body, least, most);
    }

    private @Nullable Anchor anchor() {
        if (cursor.take("^")) {
            return multiline ? Anchor.LINE_START : Anchor.TEXT_START;
        } else if (cursor.take("$")) {
            return multiline ? Anchor.LINE_END : Anchor.TEXT_END;
        } else if (cursor.take("\\A")) {
            return Anchor.TEXT_START;
        } else if (cursor.take("\\z") || cursor.take("\\Z")) {
            return Anchor.TEXT_END;
        } else if (cursor.take("\\b")) {
            return Anchor.WORD_BOUNDARY;
        }
        return cursor.take("\\B") ? Anchor.NO_WORD_BOUNDARY : null;
    }

    private RegexNode atom(int depth) {
        if (cursor.take("(")) {
            return group(depth + 1);
        } else if (cursor.take(".")) {
            tokens.add(new RegexSource.Token(cursor.index() - 1, ".", /* atEdge= */ false));
            return dotAll
                    ? new Chars(List.of(new Range(0, Character.MAX_CODE_POINT)), false, false)
                    : new Chars(List.of(new Range('\n', '\n')), true, false);
        } else if (cursor.take("[")) {
            boolean negated = cursor.take("^");
            return new Chars(cursor.bracketClass(), negated, ignoreCase);
        }
        List<Range> shorthand = cursor.shorthandClass();
        if (shorthand != null) {
            return new Chars(shorthand, false, false);
        }
        int c = cursor.character();
        return new Chars(List.of(new Range(c, c)), false, ignoreCase);
    }

    private RegexNode group(int depth) {
        if (depth > DEEPEST_GROUP) {
            throw cursor.fault("groups nest more than " + DEEPEST_GROUP + " deep");
        }
        if (cursor.take("?") && !cursor.take(":")) {
            throw unsupportedGroup();
        }
        RegexNode body = choice(depth);
        if (!cursor.take(")")) {
            throw cursor.fault("a ( is not closed");
        }
        return body;
    }
}
