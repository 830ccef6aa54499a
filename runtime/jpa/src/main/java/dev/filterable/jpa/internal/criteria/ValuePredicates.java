package dev.filterable.jpa.internal.criteria;

import dev.filterable.Condition;
import dev.filterable.Kind;
import dev.filterable.internal.util.Excerpt;
import dev.filterable.internal.util.ValueOrder;
import dev.filterable.jpa.internal.fragment.TextSql;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import dev.filterable.jpa.internal.sql.DatabaseTrait;
import dev.filterable.jpa.internal.sql.NearestStorable;
import dev.filterable.jpa.internal.sql.Sql;
import dev.filterable.jpa.internal.value.Readback;
import dev.filterable.jpa.internal.value.SpecialValues;
import dev.filterable.jpa.internal.value.StoredSpellings;
import jakarta.persistence.criteria.Predicate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** Tests one field for equality, and compares it. Where it can, it leaves the column bare, so that an index serves. */
public record ValuePredicates(StoredField field, ExpressionBuilder expressions) {
    /** From this length on, one array is cheaper than a parameter for each value. */
    private static final int SHORTEST_ARRAY = 16;

    Predicate in(List<Object> operands) {
        StoredSpellings spellings = field.conversion().spellings();
        if (spellings != null) {
            return spelledIn(operands, spellings);
        }
        Sql rescaled = field.rescaled();
        Readback readback = field.readback();
        List<Object> values = new ArrayList<>(operands.size());
        for (Object operand : operands) {
            NearestStorable nearest =
                    rescaled != null ? field.database().nearest(operand) : field.nearest(operand, readback);
            if (nearest != null && nearest.side() == 0) {
                values.add(nearest.value());
            }
        }
        if (values.isEmpty()) {
            return expressions.never();
        } else if (rescaled != null) {
            return expressions.predicate(field.database().in(rescaled, values));
        }
        boolean asText = field.isComparedAsText();
        if (asText || readback != Readback.UNCHANGED) {
            List<Object> stored = new ArrayList<>(values);
            stored.replaceAll(value -> field.stored(value, readback));
            if (asText) {
                return textIn(stored);
            } else if (readback.read(field.sql(), stored) != null) {
                return storedIn(stored, readback);
            }
        }
        DroppedFractions fractions = new DroppedFractions(field, expressions);
        if (values.stream().anyMatch(fractions::affect)) {
            return fractions.in(values);
        }
        values.replaceAll(field::attributeValue);
        return attributeIn(values);
    }

    private Predicate spelledIn(List<Object> operands, StoredSpellings spellings) {
        field.requireRepeatable();
        List<Object> texts = new ArrayList<>();
        operands.forEach(operand -> texts.addAll(spellings.of(operand)));
        if (texts.isEmpty()) {
            return expressions.never();
        }
        TextSql text = field.storedText();
        List<Sql> alternatives = new ArrayList<>(List.of(text.test(new Condition.In(texts))));
        operands.stream()
                .map(spellings::prefixOf)
                .filter(Objects::nonNull)
                .forEach(prefix ->
                        alternatives.add(text.test(new Condition.Text(Condition.Place.START, prefix, false))));
        return expressions.predicate(Sql.of("(?)", Sql.joined(" or ", alternatives)));
    }

    private Predicate textIn(List<Object> stored) {
        if (field.field().kind() == Kind.DECIMAL) {
            throw DatabaseRefusal.unsupported("its column holds the number as text, in which 1.5 is not 1.50");
        }
        List<String> texts = new ArrayList<>(stored.size());
        stored.forEach(value -> texts.add(field.column().unwrap(value, String.class)));
        return expressions.predicate(field.storedText().in(texts));
    }

    /** Tests the column against values in the form that it holds, past any converter. */
    private Predicate storedIn(List<Object> stored, Readback readback) {
        Sql read = readback.read(field.sql(), stored);
        List<Sql> operands = stored.stream().map(readback::operand).toList();
        Sql in = field.database().in(read == null ? field.sql() : read, operands);
        if (read != null) {
            in = withIndex(in, readback, Condition.Comparison.GTE, Collections.min(stored, ValueOrder::compare));
            in = withIndex(in, readback, Condition.Comparison.LTE, Collections.max(stored, ValueOrder::compare));
        }
        return expressions.predicate(in);
    }

    /** Tests that the column holds one of a converter's special values whose shown value passes a test. */
    @Nullable
    Predicate special(java.util.function.Predicate<@Nullable Object> passes) {
        SpecialValues special = field.conversion().specialValues();
        Readback readback = field.readback();
        List<Object> stored =
                special.stored(passes).stream().map(readback::nearest).toList();
        Predicate listed = null;
        if (!stored.isEmpty()) {
            listed = field.isComparedAsText() ? textIn(stored) : storedIn(stored, readback);
        }
        Sql range = passes.test(null) ? special.rangeShownAsNull(field.database(), field.sql()) : null;
        if (range == null) {
            return listed;
        }
        return expressions.predicate(listed == null ? range : Sql.of("(? or ?)", range, listed));
    }

    private Sql withIndex(Sql exact, Readback readback, Condition.Comparison comparison, Object stored) {
        Sql hint = readback.byIndex(field.sql(), comparison, stored);
        return hint == null ? exact : Sql.of("? and ?", hint, exact);
    }

    private Predicate attributeIn(List<Object> values) {
        Sql inArray = inArray(field.database(), field.column(), field.sql(), values);
        return inArray == null ? expressions.in(field.attribute(), values) : expressions.predicate(inArray);
    }

    /** Returns a test that binds an attribute's values as one parameter, or null if they are better bound one by one. */
    public static @Nullable Sql inArray(Database database, Column column, Object attribute, List<Object> values) {
        Object array = array(database, column, values);
        return array == null ? null : Sql.of("? = any(?)", attribute, array);
    }

    private static @Nullable Object array(Database database, Column column, List<Object> values) {
        Object first = values.get(0);
        if (values.size() < SHORTEST_ARRAY || !database.has(DatabaseTrait.BINDS_ARRAYS) || column.isConverted()) {
            return null;
        } else if (first instanceof Long && column.sqlType() == SqlTypes.BIGINT) {
            return values.toArray(Long[]::new);
        } else if (first instanceof Integer && column.sqlType() == SqlTypes.INTEGER) {
            return values.toArray(Integer[]::new);
        }
        return first instanceof UUID && column.sqlType() == SqlTypes.UUID ? values.toArray(UUID[]::new) : null;
    }

    Predicate compare(Condition.Compare compare) {
        NearestStorable bindable = field.database().nearest(compare.operand());
        Sql rescaled = field.rescaled();
        if (rescaled != null) {
            return compare(rescaled, bindable.adjust(compare.comparison()), bindable.value());
        }
        field.requireOrder();
        Readback readback = field.readback();
        NearestStorable nearest = field.nearest(compare.operand(), readback);
        if (nearest != null) {
            return compareWith(nearest.value(), nearest.adjust(compare.comparison()), readback);
        } else if (field.conversion().keepsValues()) {
            // The converter stores this one operand as null, but the other rows still lie on either side of it.
            return compare(field.sql(), bindable.adjust(compare.comparison()), field.attributeValue(bindable.value()));
        }
        throw DatabaseRefusal.unsupported(
                "its column cannot hold " + Excerpt.of(compare.operand().toString()));
    }

    private Predicate compareWith(Object operand, Condition.Comparison comparison, Readback readback) {
        if (field.isUuidOutOfOrder()) {
            return expressions.predicate(
                    TextSql.computed(field.database(), field.database().uuidAsText(field.sql()))
                            .test(new Condition.Compare(comparison, operand.toString())));
        }
        Object stored = field.stored(operand, readback);
        Sql read = readback.read(field.sql(), List.of(stored));
        if (read != null) {
            Sql exact = Sql.comparing(read, comparison, readback.operand(stored));
            return expressions.predicate(withIndex(exact, readback, comparison, stored));
        } else if (field.attributeValue(operand) instanceof Comparable<?> comparable) {
            DroppedFractions fractions = new DroppedFractions(field, expressions);
            return fractions.affect(operand)
                    ? fractions.compare(comparison, operand)
                    : expressions.compare(field.attribute(), comparison, comparable);
        } else if (stored instanceof Comparable<?>) {
            // Criteria compares only what is Comparable, which an application's own type need not be.
            return compare(field.sql(), comparison, stored);
        }
        throw DatabaseRefusal.unsupported("its type has no order, and no AttributeConverter to one that has");
    }

    private Predicate compare(Sql value, Condition.Comparison comparison, Object operand) {
        return expressions.predicate(Sql.comparing(value, comparison, operand));
    }
}
