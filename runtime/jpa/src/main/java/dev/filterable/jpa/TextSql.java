package dev.filterable.jpa;

import dev.filterable.Condition;
import dev.filterable.Condition.Place;
import dev.filterable.internal.regex.RegexParser;
import dev.filterable.internal.util.CaseFolding;
import dev.filterable.jpa.internal.sql.CaseTable;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.Nearest;
import dev.filterable.jpa.internal.sql.Sql;
import java.util.List;

/**
 * The tests on one text.
 *
 * @param isColumn whether the text is a column, which may have an index, rather than something worked out from one
 */
record TextSql(Database database, Sql text, boolean isColumn) {
    static final Sql FALSE = Sql.of("1 = 0");

    Sql test(Condition condition) {
        if (condition instanceof Condition.Text held) {
            return isStorable(held.text()) ? holds(held) : FALSE;
        } else if (condition instanceof Condition.In in) {
            return in(in.values().stream()
                    .map(String.class::cast)
                    .filter(this::isStorable)
                    .toList());
        } else if (condition instanceof Condition.Compare compare) {
            Nearest nearest = database.nearest(compare.operand());
            String template = "? " + operator(nearest.adjust(compare.comparison())) + " ?";
            return isColumn
                    ? Sql.of(template, text, nearest.value())
                    : Sql.of(template, database.byCodePoint(text), database.byCodePoint(Sql.of("?", nearest.value())));
        } else if (condition instanceof Condition.Wildcard wildcard) {
            List<String> parts = wildcard.parts();
            return parts.stream().allMatch(this::isStorable)
                    ? withPrefixHint(parts.get(0), database.wildcard(text, parts))
                    : FALSE;
        }
        Condition.Regex regex = (Condition.Regex) condition;
        return database.regex(
                text, RegexParser.parse(regex.pattern(), regex.ignoreCase(), regex.dotAll(), regex.multiline()));
    }

    Sql in(List<String> values) {
        if (values.isEmpty()) {
            return FALSE;
        }
        return isColumn ? database.columnIn(text, values) : database.textIn(text, values);
    }

    private Sql holds(Condition.Text condition) {
        String sought = condition.text();
        if (condition.ignoreCase()) {
            String folded = CaseFolding.fold(sought);
            CaseTable cases = CaseTable.foldingInto(folded);
            // A text with no letters has one case, and may as well use the index.
            if (!cases.from().isEmpty()) {
                return new TextSql(database, database.folded(text, cases), false).holds(condition.place(), folded);
            }
        }
        return holds(condition.place(), sought);
    }

    private Sql holds(Place place, String sought) {
        if (place == Place.WHOLE) {
            return in(List.of(sought));
        } else if (sought.isEmpty()) {
            return Sql.of("? is not null", text);
        }
        Sql exact = database.holds(text, place, sought);
        return place == Place.START ? withPrefixHint(sought, exact) : exact;
    }

    private Sql withPrefixHint(String prefix, Sql exact) {
        Sql hint = isColumn && !prefix.isEmpty() ? database.prefixHint(text, prefix) : null;
        return hint == null ? exact : Sql.of("? and ?", hint, exact);
    }

    private boolean isStorable(String value) {
        return database.nearest(value).side() == 0;
    }

    static String operator(Condition.Comparison comparison) {
        return switch (comparison) {
            case GT -> ">";
            case GTE -> ">=";
            case LT -> "<";
            case LTE -> "<=";
        };
    }
}
