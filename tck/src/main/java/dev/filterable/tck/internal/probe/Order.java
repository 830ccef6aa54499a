package dev.filterable.tck.internal.probe;

import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Blank;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Row;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.model.Values;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The order that rows must come in. Only pairs that every common collation orders alike are held to it.
 *
 * @param nullsLargest whether null is known to be the largest value, or may stand anywhere
 */
public record Order(List<Key> keys, boolean nullsLargest, boolean foldsCase) {
    /** One field to sort by. */
    public record Key(Field field, boolean descending) {}

    /** Whether the first row definitely belongs after the second. */
    public boolean isAfter(Row first, Row second) {
        for (Key key : keys) {
            Optional<Integer> order = compare(key.field(), cell(first, key), cell(second, key));
            if (order.isEmpty()) {
                return false;
            }
            if (order.get() != 0) {
                return key.descending() ? order.get() < 0 : order.get() > 0;
            }
        }
        return false;
    }

    private Object cell(Row row, Key key) {
        Object cell = row.cells(key.field()).get(0);
        return foldsCase && cell instanceof String text ? Texts.lower(text) : cell;
    }

    private Optional<Integer> compare(Field field, Object left, Object right) {
        if (left == Blank.UNKNOWN || right == Blank.UNKNOWN) {
            return Optional.empty();
        }
        if (left == Blank.NULL || right == Blank.NULL) {
            int order = Boolean.compare(left == Blank.NULL, right == Blank.NULL);
            return nullsLargest || order == 0 ? Optional.of(order) : Optional.empty();
        }
        boolean equal = Values.equal(left, right);
        // An enum may sort by its declared order, and a rounded instant hides the rest of its value.
        if (equal ? field.is(Field.Trait.COARSE) : field.type() == Type.ENUM) {
            return Optional.empty();
        }
        return Values.compareInAnyCollation(left, right);
    }

    /** Two rows that break the order, the earlier one first, or none. */
    public List<Row> firstBreach(List<Row> rows) {
        for (int later = 1; later < rows.size(); later++) {
            // Looking only at neighbours would miss a breach across a pair that cannot be judged.
            for (int earlier = later - 1; earlier >= Math.max(0, later - 30); earlier--) {
                if (isAfter(rows.get(earlier), rows.get(later))) {
                    return List.of(rows.get(earlier), rows.get(later));
                }
            }
        }
        return keys.get(0).field().type() == Type.ENUM ? firstSplitGroup(rows) : List.of();
    }

    private List<Row> firstSplitGroup(List<Row> rows) {
        Set<Object> seen = new HashSet<>();
        for (int i = 0; i < rows.size(); i++) {
            Object value = cell(rows.get(i), keys.get(0));
            if (value == Blank.UNKNOWN) {
                return List.of();
            }
            if (!seen.add(value) && !value.equals(cell(rows.get(i - 1), keys.get(0)))) {
                return List.of(rows.get(i - 1), rows.get(i));
            }
        }
        return List.of();
    }
}
