package dev.filterable.internal.write.rewrite;

import dev.filterable.Condition;
import dev.filterable.internal.regex.RegexNode;
import dev.filterable.internal.regex.RegexNode.Anchor;
import dev.filterable.internal.regex.RegexNode.Chars;
import dev.filterable.internal.regex.RegexNode.Range;
import dev.filterable.internal.regex.RegexParser;
import dev.filterable.internal.regex.RegexPrinter;
import dev.filterable.internal.regex.RegexSyntax;
import dev.filterable.internal.util.Ascii;
import dev.filterable.internal.write.server.Product;
import dev.filterable.internal.write.spelling.Literals;
import dev.filterable.internal.write.spelling.RegexFlags;
import dev.filterable.internal.write.spelling.WriteAttempt;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps regular expressions to the syntax that the vendors' engines read as we do. They hand a pattern to Python,
 * PostgreSQL or Ruby as it is, where {@code \w} also matches accented letters and {@code \b} may be a backspace.
 */
final class PortableRegex {
    private static final String ESCAPE = "\\\\(?:\\p{Punct}|[nrt]|u\\p{XDigit}{4})";
    private static final String IN_CLASS = "(?:" + ESCAPE + "|[^\\\\\\[\\]&^\\n-])";
    private static final String COUNT = "(?:1?[0-9]{1,2}|2[0-4][0-9]|25[0-5])";

    /** In Ruby, a question mark after a count makes the repeat optional rather than lazy. */
    private static final String SHARED_TOKEN = String.join(
            "|",
            ESCAPE,
            "\\\\[AZ]",
            "\\[\\^?(?:" + IN_CLASS + "(?:-" + IN_CLASS + ")?)++]",
            "\\{" + COUNT + "(?:," + COUNT + "?)?}(?!\\?)",
            "\\((?:\\?:|(?!\\?))",
            "[^\\\\\\[\\]{}(^\\n]");

    private static final Pattern POSTGRES_TOKEN = Pattern.compile(SHARED_TOKEN + "|\\^");

    /** Ruby starts no line after a final line break, which makes no difference if a character must follow. */
    private static final Pattern RUBY_TOKEN = Pattern.compile(SHARED_TOKEN + "|\\\\z|\\^(?=\\w(?![*?{]))");

    /** When it ignores case, Ruby lets two letters s match a sharp s, and a class with the sharp s match both. */
    private static final Pattern MAY_FOLD_A_SHARP_S =
            Pattern.compile("s\\W*s|s\\W*\\{|\\[\\^", Pattern.CASE_INSENSITIVE);

    private static final List<Range> WORD =
            List.of(new Range('0', '9'), new Range('A', 'Z'), new Range('_', '_'), new Range('a', 'z'));

    private PortableRegex() {}

    static boolean isPortable(Condition.Regex regex, WriteAttempt attempt) {
        boolean inRuby = attempt.product() == Product.MANAGEIQ;
        Condition.Regex sent = inRuby ? RegexFlags.overLines(regex) : RegexFlags.overWholeText(regex);
        String pattern = sent.pattern();
        if (Literals.isPadded(pattern) || (sent.ignoreCase() && !foldsAlike(pattern))) {
            return false;
        }
        Matcher token = (inRuby ? RUBY_TOKEN : POSTGRES_TOKEN).matcher(pattern);
        int index = 0;
        while (index < pattern.length()) {
            if (!token.region(index, pattern.length()).lookingAt()) {
                return false;
            }
            index = token.end();
        }
        return true;
    }

    /** Engines agree on the cases of ASCII letters only. */
    private static boolean foldsAlike(String pattern) {
        return pattern.chars().allMatch(c -> c < 0x80)
                && !pattern.contains("\\u")
                && !MAY_FOLD_A_SHARP_S.matcher(pattern).find();
    }

    /** Returns the same expression with its classes and cases written out. The result may still not be portable. */
    static Condition.Regex writtenOut(Condition.Regex regex) {
        RegexNode tree = RegexParser.parse(regex.pattern(), regex.ignoreCase(), regex.dotAll(), regex.multiline());
        return new Condition.Regex(RegexPrinter.print(withPlainEdges(tree), Syntax.INSTANCE), false, true, true);
    }

    /** At the edge of a match, the character beyond a boundary can stand in for that boundary. */
    private static RegexNode withPlainEdges(RegexNode tree) {
        if (!(tree instanceof RegexNode.Sequence sequence) || sequence.parts().size() < 2) {
            return tree;
        }
        List<RegexNode> parts = new ArrayList<>(sequence.parts());
        int last = parts.size() - 1;
        if (parts.get(0) == Anchor.WORD_BOUNDARY && isWord(parts.get(1))) {
            parts.set(0, outsideWord(Anchor.TEXT_START));
        } else if (parts.get(0) == Anchor.LINE_START) {
            Chars lineBreak = new Chars(List.of(new Range('\n', '\n')), false, false);
            parts.set(0, new RegexNode.Choice(List.of(Anchor.TEXT_START, lineBreak)));
        }
        if (parts.get(last) == Anchor.WORD_BOUNDARY && isWord(parts.get(last - 1))) {
            parts.set(last, outsideWord(Anchor.TEXT_END));
        }
        return new RegexNode.Sequence(parts);
    }

    private static RegexNode outsideWord(Anchor endOfText) {
        return new RegexNode.Choice(List.of(endOfText, new Chars(WORD, true, false)));
    }

    /** Tells whether it matches at least one character, and only those of a word. */
    private static boolean isWord(RegexNode node) {
        if (node instanceof RegexNode.Repeat repeat) {
            return repeat.least() > 0 && isWord(repeat.body());
        }
        return node instanceof Chars chars
                && !chars.negated()
                && chars.resolved().stream().allMatch(PortableRegex::isInWord);
    }

    private static boolean isInWord(Range range) {
        return WORD.stream().anyMatch(word -> word.first() <= range.first() && range.last() <= word.last());
    }

    private enum Syntax implements RegexSyntax {
        INSTANCE;

        @Override
        public String character(int codePoint) {
            if (codePoint == '\n') {
                return "\\n";
            } else if (Character.isISOControl(codePoint) || Literals.isSpace(codePoint)) {
                return String.format(Locale.ROOT, "\\u%04x", codePoint);
            }
            boolean plain =
                    codePoint >= 0x80 || Ascii.isLetter(codePoint) || Ascii.isDigit(codePoint) || codePoint == '_';
            return (plain ? "" : "\\") + Character.toString(codePoint);
        }

        @Override
        public String anchor(Anchor anchor) {
            return switch (anchor) {
                case TEXT_START -> "\\A";
                case TEXT_END -> "\\Z";
                case LINE_START -> "^";
                case LINE_END -> "$";
                case WORD_BOUNDARY -> "\\b";
                case NO_WORD_BOUNDARY -> "\\B";
            };
        }

        @Override
        public int highestCount() {
            return 255;
        }
    }
}
