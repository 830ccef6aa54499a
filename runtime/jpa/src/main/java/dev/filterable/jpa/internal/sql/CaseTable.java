package dev.filterable.jpa.internal.sql;

import dev.filterable.internal.util.CaseFolding;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Characters to replace so that a text compares as {@link CaseFolding} has it. No database's own {@code lower} would
 * do: each follows its locale, collation and version of Unicode.
 *
 * @param from the characters to replace
 * @param to their replacements, character for character
 */
public record CaseTable(String from, String to) {

    /** Returns the other cases of the characters in a folded text. No further character can affect a match with it. */
    public static CaseTable foldingInto(String folded) {
        StringBuilder from = new StringBuilder();
        StringBuilder to = new StringBuilder();
        BitSet seen = new BitSet();
        for (int i = 0; i < folded.length(); i = folded.offsetByCodePoints(i, 1)) {
            int c = folded.codePointAt(i);
            if (!seen.get(c)) {
                seen.set(c);
                for (int other : CaseFolding.casesBetween(c, c).getOrDefault(c, List.of())) {
                    if (other != c) {
                        from.appendCodePoint(other);
                        to.appendCodePoint(c);
                    }
                }
            }
        }
        return new CaseTable(from.toString(), to.toString());
    }

    /** Returns every capital of the basic plane with its small letter. */
    static CaseTable lowering() {
        return Lowering.TABLE;
    }

    /** Returns the pairs whose first character passes the test. */
    CaseTable where(IntPredicate test) {
        StringBuilder keptFrom = new StringBuilder();
        StringBuilder keptTo = new StringBuilder();
        for (int i = 0; i < from.length(); i = from.offsetByCodePoints(i, 1)) {
            if (test.test(from.codePointAt(i))) {
                keptFrom.appendCodePoint(from.codePointAt(i));
                keptTo.appendCodePoint(to.codePointAt(i));
            }
        }
        return new CaseTable(keptFrom.toString(), keptTo.toString());
    }

    /** Applies the table with one {@code replace} for each pair. Each is a level of the database's stack. */
    Sql replaceIn(Sql text) {
        int most = 128;
        if (from.codePointCount(0, from.length()) > most) {
            throw DatabaseRefusal.tooExpensive("the text has more than " + most + " different letters beyond ASCII");
        }
        Sql replaced = text;
        for (int i = 0; i < from.length(); i = from.offsetByCodePoints(i, 1)) {
            String other = Character.toString(from.codePointAt(i));
            replaced = Sql.of("replace(?, ?, ?)", replaced, other, Character.toString(to.codePointAt(i)));
        }
        return replaced;
    }

    private static final class Lowering {
        static final CaseTable TABLE = build();

        private static CaseTable build() {
            StringBuilder capitals = new StringBuilder();
            IntStream.rangeClosed(0, Character.MAX_VALUE)
                    .filter(c -> Character.toLowerCase(c) != c)
                    .forEach(capitals::appendCodePoint);
            return new CaseTable(capitals.toString(), CaseFolding.lowerCase(capitals.toString()));
        }
    }
}
