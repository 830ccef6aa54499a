package dev.filterable.internal.regex;

import dev.filterable.internal.util.CaseFolding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A regular expression with its flags applied, so that it means the same to every engine. */
public sealed interface RegexNode {
    /** Returns the number of steps that it has with its repeats written out, which is what engines pay for. */
    long size();

    /** One character in the ranges, or outside them. With {@code ignoreCase}, the ranges gain their other cases. */
    record Chars(List<Range> ranges, boolean negated, boolean ignoreCase) implements RegexNode {
        @Override
        public long size() {
            // A wide range gains many other cases, which cost time to find and to match.
            long cost = 1;
            for (Range range : ranges) {
                cost += ignoreCase ? Math.min(range.last() - range.first(), 0x2000) / 0x80 : 0;
            }
            return cost;
        }

        /** Returns the ranges with their other cases, sorted and with no two touching. */
        public List<Range> resolved() {
            List<Range> all = new ArrayList<>(ranges);
            if (ignoreCase) {
                for (Range range : Range.merged(ranges)) {
                    CaseFolding.casesBetween(range.first(), range.last())
                            .values()
                            .forEach(cases -> cases.forEach(c -> all.add(new Range(c, c))));
                }
            }
            return Range.merged(all);
        }
    }

    /** A place between characters. */
    enum Anchor implements RegexNode {
        TEXT_START,
        TEXT_END,
        LINE_START,
        LINE_END,
        /** Between an ASCII letter, digit or underscore and anything else. */
        WORD_BOUNDARY,
        NO_WORD_BOUNDARY;

        @Override
        public long size() {
            return 1;
        }
    }

    /** The parts in order; with none, the empty text. */
    record Sequence(List<RegexNode> parts) implements RegexNode {
        @Override
        public long size() {
            return Math.max(1, parts.stream().mapToLong(RegexNode::size).sum());
        }
    }

    /** Any one of the options. */
    record Choice(List<RegexNode> options) implements RegexNode {
        @Override
        public long size() {
            return options.stream().mapToLong(RegexNode::size).sum();
        }
    }

    /** The body from {@code least} to {@code most} times. */
    record Repeat(RegexNode body, int least, int most) implements RegexNode {
        public static final int UNBOUNDED = -1;

        @Override
        public long size() {
            long copies = Math.max(1, Math.max(least, most));
            return Math.min(Integer.MAX_VALUE, body.size() * copies + 1);
        }
    }

    /** The code points from {@code first} to {@code last}. */
    record Range(int first, int last) {
        static List<Range> merged(List<Range> ranges) {
            List<Range> merged = new ArrayList<>();
            for (Range range : ranges.stream()
                    .sorted(Comparator.comparingInt(Range::first))
                    .toList()) {
                int end = merged.size() - 1;
                if (end >= 0 && range.first <= merged.get(end).last + 1) {
                    merged.set(end, new Range(merged.get(end).first, Math.max(merged.get(end).last, range.last)));
                } else {
                    merged.add(range);
                }
            }
            return merged;
        }
    }
}
