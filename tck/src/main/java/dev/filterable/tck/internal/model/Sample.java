package dev.filterable.tck.internal.model;

import dev.filterable.tck.internal.model.Field.Trait;
import java.util.List;
import java.util.function.Predicate;

/** The fields that a dialect can name, and the rows that requests take their values from. */
public record Sample(List<Field> fields, List<Row> rows) {
    /** Each value of a relation is first asked for once, to learn whether it stands for other rows too. */
    private static final int MOST_RELATED_ROWS = 6;

    private static final int MOST_VALUES = 400;

    /** The field's distinct values, in the order of the rows. */
    public List<Object> values(Field field) {
        return rows.stream()
                .flatMap(row -> row.cells(field).stream())
                .filter(cell -> !(cell instanceof Blank))
                .filter(cell -> !(cell instanceof String text) || canBeSent(text))
                .distinct()
                .limit(field.is(Trait.RELATION) ? MOST_RELATED_ROWS : MOST_VALUES)
                .toList();
    }

    private static boolean canBeSent(String text) {
        return text.codePoints().noneMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE);
    }

    public boolean has(Field field, Blank blank) {
        return rows.stream().anyMatch(row -> row.cells(field).contains(blank));
    }

    public List<Field> fields(Predicate<Field> which) {
        return fields.stream().filter(which).toList();
    }

    /** The first few of the row's own fields of a type that is not in doubt. */
    public List<Field> own(Type type) {
        return fields.stream()
                .filter(field -> field.isOwn() && field.type() == type && !field.is(Trait.DOUBTFUL))
                .filter(field -> !values(field).isEmpty())
                .limit(3)
                .toList();
    }

    public long count(RowPredicate test, Truth truth) {
        return rows.stream().filter(row -> test.on(row) == truth).count();
    }

    /** Whether some row is definitely in under one test and definitely out under the other. */
    public boolean separates(RowPredicate test, RowPredicate rival) {
        return rows.stream().anyMatch(row -> {
            Truth truth = test.on(row);
            return truth != Truth.MAYBE && rival.on(row) == truth.not();
        });
    }
}
