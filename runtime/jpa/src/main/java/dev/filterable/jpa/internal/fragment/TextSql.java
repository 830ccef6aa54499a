package dev.filterable.jpa.internal.fragment;

import dev.filterable.Condition;
import dev.filterable.Condition.Place;
import dev.filterable.internal.regex.RegexNode;
import dev.filterable.internal.regex.RegexParser;
import dev.filterable.internal.util.CaseFolding;
import dev.filterable.jpa.internal.sql.CaseTable;
import dev.filterable.jpa.internal.sql.ColumnType;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.DatabaseTrait;
import dev.filterable.jpa.internal.sql.NearestStorable;
import dev.filterable.jpa.internal.sql.Sql;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The tests on one text.
 *
 * @param isColumn whether the text is a column, which may have an index, rather than something worked out from one
 * @param byIndex for a text that is worked out from a column, an equality on the column that narrows the search
 */
public record TextSql(Database database, Sql text, boolean isColumn, @Nullable Function<List<String>, Sql> byIndex)
        implements ScalarSql {
    static final Sql FALSE = Sql.of("1 = 0");

    private static final Pattern UUID_AS_READ = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    /** Returns a text that SQL works out, and that no index serves. */
    public static TextSql computed(Database database, Sql text) {
        return computed(database, text, null);
    }

    private static TextSql computed(Database database, Sql text, @Nullable Function<List<String>, Sql> byIndex) {
        return new TextSql(database, text, /* isColumn= */ false, byIndex);
    }

    /** Returns the text that is read from a column of any type. */
    public static TextSql of(Database database, Sql column, ColumnType type) {
        return switch (type.family()) {
            case AS_MAPPED, TEXT, TRIMMED_TEXT -> new TextSql(database, column, /* isColumn= */ true, null);
            case PADDED_TEXT ->
                computed(
                        database,
                        Sql.of("rpad(?, " + type.precision() + ", ' ')", database.asText(column)),
                        values -> castIn(column, "char(" + type.precision() + ")", values));
            case UUID ->
                computed(
                        database,
                        database.asText(column),
                        values -> castIn(
                                column,
                                "uuid",
                                values.stream()
                                        .filter(UUID_AS_READ.asMatchPredicate())
                                        .toList()));
            default -> computed(database, database.asDriverText(column));
        };
    }

    private static Sql castIn(Sql column, String type, List<String> values) {
        List<Sql> operands = values.stream()
                .map(value -> Sql.of("cast(? as " + type + ")", value))
                .toList();
        return operands.isEmpty() ? FALSE : Sql.of("? in (?)", column, Sql.joined(", ", operands));
    }

    public Sql test(Condition condition) {
        return condition.accept(this);
    }

    @Override
    public Sql visitIn(Condition.In in) {
        return in(in.values().stream()
                .map(String.class::cast)
                .filter(this::isStorable)
                .toList());
    }

    @Override
    public Sql visitCompare(Condition.Compare compare) {
        NearestStorable nearest = database.nearest(compare.operand());
        Condition.Comparison comparison = nearest.adjust(compare.comparison());
        if (nearest.value().equals("") && database.has(DatabaseTrait.TAKES_EMPTY_TEXT_FOR_NULL)) {
            // Every text that such a database holds is greater.
            boolean keepsGreater = comparison == Condition.Comparison.GT || comparison == Condition.Comparison.GTE;
            return keepsGreater ? Sql.of("? is not null", text) : FALSE;
        }
        return isColumn
                ? Sql.comparing(text, comparison, nearest.value())
                : Sql.comparing(
                        database.byCodePoint(text), comparison, database.byCodePoint(Sql.of("?", nearest.value())));
    }

    @Override
    public Sql visitText(Condition.Text sought) {
        return isStorable(sought.text()) ? holds(sought) : FALSE;
    }

    @Override
    public Sql visitWildcard(Condition.Wildcard wildcard) {
        List<String> parts = wildcard.parts();
        return parts.stream().allMatch(this::isStorable)
                ? withPrefixHint(parts.get(0), database.wildcard(text, parts))
                : FALSE;
    }

    @Override
    public Sql visitRegex(Condition.Regex regex) {
        return database.regex(text, parsed(regex));
    }

    public static RegexNode parsed(Condition.Regex regex) {
        return RegexParser.parse(regex.pattern(), regex.ignoreCase(), regex.dotAll(), regex.multiline());
    }

    public Sql in(List<String> values) {
        if (values.isEmpty()) {
            return FALSE;
        } else if (isColumn) {
            return database.columnIn(text, values);
        }
        Sql exact = database.textIn(text, values);
        return byIndex == null ? exact : Sql.of("? and ?", byIndex.apply(values), exact);
    }

    private Sql holds(Condition.Text condition) {
        String sought = condition.text();
        if (condition.ignoreCase()) {
            String folded = CaseFolding.fold(sought);
            CaseTable cases = CaseTable.foldingInto(folded);
            // A text with no letters has one case, and may as well use the index.
            if (!cases.from().isEmpty()) {
                return computed(database, database.folded(text, cases)).holds(condition.place(), folded);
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
}
