package dev.filterable.internal.regex;

import dev.filterable.internal.regex.RegexNode.Range;
import dev.filterable.internal.regex.RegexNode.Repeat;
import java.util.List;

/** Prints a tree for one engine, which must run it case-sensitively. The result has no flags and captures nothing. */
public final class RegexPrinter {
    private final StringBuilder out = new StringBuilder();
    private final RegexSyntax syntax;

    private RegexPrinter(RegexSyntax syntax) {
        this.syntax = syntax;
    }

    public static String print(RegexNode tree, RegexSyntax syntax) {
        RegexPrinter printer = new RegexPrinter(syntax);
        printer.node(tree);
        return printer.out.toString();
    }

    private void node(RegexNode node) {
        if (node instanceof RegexNode.Chars chars) {
            chars(chars.resolved(), chars.negated());
        } else if (node instanceof RegexNode.Anchor anchor) {
            out.append(syntax.anchor(anchor));
        } else if (node instanceof RegexNode.Sequence sequence) {
            sequence.parts().forEach(this::node);
        } else if (node instanceof RegexNode.Choice choice) {
            String separator = "(?:";
            for (RegexNode option : choice.options()) {
                out.append(separator);
                node(option);
                separator = "|";
            }
            out.append(')');
        } else if (node instanceof Repeat repeat) {
            repeat(repeat.body(), repeat.least(), repeat.most());
        }
    }

    private void chars(List<Range> ranges, boolean negated) {
        if (!negated
                && ranges.size() == 1
                && ranges.get(0).first() == ranges.get(0).last()) {
            out.append(syntax.character(ranges.get(0).first()));
            return;
        }
        out.append(negated ? "[^" : "[");
        for (Range range : ranges) {
            out.append(syntax.character(range.first()));
            if (range.last() > range.first()) {
                out.append('-').append(syntax.character(range.last()));
            }
        }
        out.append(']');
    }

    private void repeat(RegexNode body, int least, int most) {
        int highest = syntax.highestCount();
        if (Math.max(least, most) > highest) {
            int leastNow = Math.min(least, highest);
            repeat(body, leastNow, highest);
            repeat(body, least - leastNow, most == Repeat.UNBOUNDED ? most : most - highest);
            return;
        }
        boolean grouped = !(body instanceof RegexNode.Chars || body instanceof RegexNode.Choice);
        out.append(grouped ? "(?:" : "");
        node(body);
        out.append(grouped ? ")" : "");
        out.append('{')
                .append(least)
                .append(',')
                .append(most == Repeat.UNBOUNDED ? "" : most)
                .append('}');
    }
}
