package dev.filterable.jpa.internal.sql;

import dev.filterable.internal.regex.RegexNode;
import java.util.HashSet;
import java.util.Set;

/**
 * The size of the automaton that PostgreSQL compiles a pattern to. Each character that may follow another is an arc, so
 * a run of optional characters grows with its square. A class takes one arc for each other class that it may overlap.
 *
 * @param entries the arcs by which a match of this part can begin
 * @param exits the characters with which it can end
 */
record Automaton(boolean matchesEmpty, double entries, double exits, double arcs) {
    private static final Automaton EMPTY = new Automaton(/* matchesEmpty= */ true, 0, 0, 0);

    static long arcsOf(RegexNode pattern) {
        Set<RegexNode.Chars> classes = new HashSet<>();
        collect(pattern, classes);
        return (long) of(pattern, classes.size() + 1).arcs;
    }

    private static void collect(RegexNode node, Set<RegexNode.Chars> classes) {
        if (node instanceof RegexNode.Chars chars) {
            classes.add(chars);
        } else if (node instanceof RegexNode.Sequence sequence) {
            sequence.parts().forEach(part -> collect(part, classes));
        } else if (node instanceof RegexNode.Choice choice) {
            choice.options().forEach(option -> collect(option, classes));
        } else if (node instanceof RegexNode.Repeat repeat) {
            collect(repeat.body(), classes);
        }
    }

    private static Automaton of(RegexNode node, int classes) {
        if (node instanceof RegexNode.Chars chars) {
            long width = chars.ranges().stream()
                    .mapToLong(range -> range.last() - range.first() + 1L)
                    .sum();
            return new Automaton(/* matchesEmpty= */ false, chars.negated() ? classes : Math.min(classes, width), 1, 0);
        } else if (node instanceof RegexNode.Sequence sequence) {
            return sequence.parts().stream().map(part -> of(part, classes)).reduce(EMPTY, Automaton::then);
        } else if (node instanceof RegexNode.Choice choice) {
            return choice.options().stream()
                    .map(option -> of(option, classes))
                    .reduce(Automaton::or)
                    .orElse(EMPTY);
        } else if (node instanceof RegexNode.Repeat repeat) {
            return of(repeat.body(), classes).repeated(repeat.least(), repeat.most());
        }
        return EMPTY;
    }

    private Automaton repeated(int least, int most) {
        Automaton all = most == RegexNode.Repeat.UNBOUNDED
                ? new Automaton(/* matchesEmpty= */ true, entries, 1, arcs + entries)
                : EMPTY;
        for (int i = least; i < most; i++) {
            all = then(all).or(EMPTY);
        }
        for (int i = 0; i < least; i++) {
            all = then(all);
        }
        return all;
    }

    private Automaton then(Automaton next) {
        return new Automaton(
                matchesEmpty && next.matchesEmpty,
                entries + (matchesEmpty ? next.entries : 0),
                next.exits + (next.matchesEmpty ? exits : 0),
                arcs + next.arcs + exits * next.entries);
    }

    /** The options end in one shared state. */
    private Automaton or(Automaton other) {
        return new Automaton(
                matchesEmpty || other.matchesEmpty,
                entries + other.entries,
                Math.max(exits, other.exits),
                arcs + other.arcs);
    }
}
