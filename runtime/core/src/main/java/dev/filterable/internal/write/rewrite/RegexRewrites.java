package dev.filterable.internal.write.rewrite;

import dev.filterable.Condition;
import dev.filterable.Condition.Place;
import dev.filterable.internal.regex.RegexNode;
import dev.filterable.internal.regex.RegexParser;
import dev.filterable.internal.write.tree.PlainValueVisitor;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns conditions on text into regular expressions, and back where the expression is plain text. */
final class RegexRewrites {
    private static final String SPECIAL = "\\.^$|?*+()[]{}";

    private RegexRewrites() {}

    static @Nullable Condition asRegex(Condition condition) {
        return condition.accept(new AsRegex()).orElse(null);
    }

    private static final class AsRegex implements PlainValueVisitor<Optional<Condition>> {
        @Override
        public Optional<Condition> visitText(Condition.Text text) {
            boolean atStart = text.place() == Place.START || text.place() == Place.WHOLE;
            boolean atEnd = text.place() == Place.END || text.place() == Place.WHOLE;
            return regex((atStart ? "^" : "") + escaped(text.text()) + (atEnd ? "$" : ""), text.ignoreCase());
        }

        @Override
        public Optional<Condition> visitWildcard(Condition.Wildcard wildcard) {
            return whole(joined(wildcard.parts(), ".*"));
        }

        @Override
        public Optional<Condition> visitIn(Condition.In in) {
            if (!(in.values().get(0) instanceof String)) {
                return Optional.empty();
            }
            String options = joined(in.values(), "|");
            return whole(in.values().size() == 1 ? options : "(?:" + options + ")");
        }

        @Override
        public Optional<Condition> visitCompare(Condition.Compare compare) {
            return Optional.empty();
        }

        @Override
        public Optional<Condition> visitRegex(Condition.Regex regex) {
            return Optional.empty();
        }

        @Override
        public Optional<Condition> otherwise() {
            return Optional.empty();
        }

        private static Optional<Condition> whole(String pattern) {
            return regex("^" + pattern + "$", /* ignoreCase= */ false);
        }

        private static Optional<Condition> regex(String pattern, boolean ignoreCase) {
            return Optional.of(new Condition.Regex(pattern, ignoreCase, /* dotAll= */ true, /* multiline= */ false));
        }
    }

    private static String joined(List<?> texts, String separator) {
        return texts.stream().map(text -> escaped(text.toString())).collect(Collectors.joining(separator));
    }

    private static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n') {
                escaped.append("\\n");
            } else {
                escaped.append(SPECIAL.indexOf(c) >= 0 ? "\\" : "").append(c);
            }
        }
        return escaped.toString();
    }

    static @Nullable Condition asPlainText(Condition condition) {
        if (!(condition instanceof Condition.Regex regex)) {
            return null;
        }
        RegexNode tree = RegexParser.parse(regex.pattern(), regex.ignoreCase(), regex.dotAll(), regex.multiline());
        List<RegexNode> parts = tree instanceof RegexNode.Sequence sequence ? sequence.parts() : List.of(tree);
        boolean atStart = !parts.isEmpty() && parts.get(0) == RegexNode.Anchor.TEXT_START;
        boolean atEnd = !parts.isEmpty() && parts.get(parts.size() - 1) == RegexNode.Anchor.TEXT_END;
        StringBuilder text = new StringBuilder();
        boolean ignoreCase = false;
        for (RegexNode part : parts.subList(atStart ? 1 : 0, parts.size() - (atEnd ? 1 : 0))) {
            if (!(part instanceof RegexNode.Chars chars) || !isOneCharacter(chars)) {
                return null;
            }
            text.appendCodePoint(chars.ranges().get(0).first());
            ignoreCase |= chars.ignoreCase();
        }
        if (atStart && atEnd) {
            return ignoreCase
                    ? new Condition.Text(Place.WHOLE, text.toString(), true)
                    : new Condition.In(List.of(text.toString()));
        }
        Place oneEnd = atStart ? Place.START : Place.END;
        return new Condition.Text(atStart || atEnd ? oneEnd : Place.ANYWHERE, text.toString(), ignoreCase);
    }

    private static boolean isOneCharacter(RegexNode.Chars chars) {
        RegexNode.Range first = chars.ranges().get(0);
        return !chars.negated() && chars.ranges().size() == 1 && first.first() == first.last();
    }
}
