package dev.filterable.internal.write;

import dev.filterable.Condition;
import dev.filterable.internal.regex.RegexNode;
import dev.filterable.internal.regex.RegexNode.Anchor;
import dev.filterable.internal.regex.RegexNode.Chars;
import dev.filterable.internal.regex.RegexNode.Range;
import dev.filterable.internal.regex.RegexParser;
import dev.filterable.internal.regex.RegexPrinter;
import dev.filterable.internal.regex.RegexSyntax;
import dev.filterable.internal.util.Ascii;
import dev.filterable.internal.util.CaseFolding;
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
    private static final Pattern PORTABLE_TOKEN = Pattern.compile(String.join(
            "|",
            ESCAPE,
            "\\\\[AZ]",
            "\\[\\^?(?:" + IN_CLASS + "(?:-" + IN_CLASS + ")?)++]",
            "\\{" + COUNT + "(?:," + COUNT + "?)?}(?!\\?)",
            "\\((?:\\?:|(?!\\?))",
            "[^\\\\\\[\\]{}(\\n]"));

    private static final List<Range> WORD =
            List.of(new Range('0', '9'), new Range('A', 'Z'), new Range('_', '_'), new Range('a', 'z'));

    private PortableRegex() {}

    static boolean isPortable(Condition.Regex regex, Attempt attempt) {
        boolean inRuby = attempt.product() == Product.MANAGEIQ;
        String pattern = (inRuby ? RegexFlags.overLines(regex) : RegexFlags.overWholeText(regex)).pattern();
        if (Literals.isPadded(pattern) || (regex.ignoreCase() && !foldsAlike(pattern))) {
            return false;
        }
        Matcher token = PORTABLE_TOKEN.matcher(pattern);
        int index = 0;
        while (index < pattern.length()) {
            if (token.region(index, pattern.length()).lookingAt()) {
                index = token.end();
            } else if (inRuby && pattern.startsWith("\\z", index)) {
                index += 2;
            } else {
                return false;
            }
        }
        return true;
    }

    /** Engines agree on the cases of ASCII letters, except that Ruby lets ss match a sharp s. */
    private static boolean foldsAlike(String pattern) {
        return pattern.chars().allMatch(c -> c < 0x80)
                && !pattern.contains("\\u")
                && !CaseFolding.fold(pattern).contains("ss");
    }

    /** Returns the same expression with its classes and cases written out. The result may still not be portable. */
    static Condition.Regex writtenOut(Condition.Regex regex) {
        RegexNode tree = RegexParser.parse(regex.pattern(), regex.ignoreCase(), regex.dotAll(), regex.multiline());
        return new Condition.Regex(RegexPrinter.print(withPlainEdges(tree), Syntax.INSTANCE), false, true, true);
    }

    /** At the edge of a match, a word boundary is the end of the text or a character that is no part of a word. */
    private static RegexNode withPlainEdges(RegexNode tree) {
        if (!(tree instanceof RegexNode.Sequence sequence) || sequence.parts().size() < 2) {
            return tree;
        }
        List<RegexNode> parts = new ArrayList<>(sequence.parts());
        int last = parts.size() - 1;
        if (parts.get(0) == Anchor.WORD_BOUNDARY && isWord(parts.get(1))) {
            parts.set(0, outsideWord(Anchor.TEXT_START));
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
