package dev.filterable.jpa.internal.criteria;

import dev.filterable.Condition;
import dev.filterable.CustomField;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Sort;
import dev.filterable.Trait;
import dev.filterable.internal.util.CaseFolding;
import dev.filterable.internal.util.ValueOrder;
import dev.filterable.jpa.internal.fragment.TextSql;
import dev.filterable.jpa.internal.sql.ColumnType;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import dev.filterable.jpa.internal.sql.Sql;
import dev.filterable.jpa.internal.value.Conversion;
import dev.filterable.jpa.internal.value.SpecialValues;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;

/** Makes the expressions that sort rows as the values of one field sort in memory. */
record SortExpressions(HibernateCriteriaBuilder builder, Database database, ExpressionBuilder expressions) {
    List<Expression<?>> of(Sort<?> sort, StoredField stored) {
        CustomField customField = sort.customField();
        Field<?, ?> field = sort.field();
        if (customField != null) {
            return List.of(expression(stored.json().order(customField, sort.basis())));
        } else if (field.type().isInDeclaredOrder()) {
            List<String> choices = field.type().choices();
            return List.of(rank(stored, choices, choices::indexOf));
        } else if (field.kind() == Kind.ENUM) {
            UnaryOperator<String> key =
                    sort.basis() == Sort.Basis.LOWER_CASE ? CaseFolding::lowerCase : choice -> choice;
            return List.of(rankByText(stored, field.type().choices(), choice -> key.apply((String) choice)));
        } else if (field.kind() == Kind.BOOLEAN && stored.column().isConverted()) {
            return List.of(rankByText(stored, List.of(false, true), String::valueOf));
        }
        StoredField shown = withNullsAsShown(stored);
        if (field.kind() == Kind.ADDRESS || field.kind() == Kind.NETWORK) {
            List<Sql> keys = sort.basis() == Sort.Basis.VALUE
                    ? shown.ip().order()
                    : List.of(database.byCodePoint(shown.ip().text(Condition.TextForm.WHOLE)));
            return keys.stream().<Expression<?>>map(this::expression).toList();
        }
        Sql key = key(sort.basis(), shown);
        Expression<?> unchecked = key == stored.sql() ? stored.attribute() : expression(key);
        Sql checked = stored.checkingForm(unchecked);
        return List.of(checked == null ? unchecked : expression(checked));
    }

    /** Returns the attribute as it is stored. Case can be ignored only in an attribute that is a string. */
    Expression<?> column(Sort<?> sort, StoredField stored) {
        boolean lowerCase =
                sort.basis() == Sort.Basis.LOWER_CASE && stored.path().getJavaType() == String.class;
        if (lowerCase && (stored.column().isLob() || !stored.column().isText())) {
            // Hibernate refuses to pass such a column to its own function.
            return of(sort, stored).get(0);
        }
        return lowerCase ? builder.function("lower", String.class, stored.attribute()) : stored.attribute();
    }

    /** Makes the stored value null just where the API shows null. */
    private StoredField withNullsAsShown(StoredField stored) {
        Conversion conversion = stored.conversion();
        SpecialValues special = conversion.specialValues();
        Sql value = stored.sql();
        Object shownForNull = special.shownForNull();
        if (shownForNull != null) {
            Object standIn = conversion.converters().tryToStore(shownForNull);
            if (standIn == null && !conversion.keepsValues()) {
                throw DatabaseRefusal.unsupported(
                        "its converter reads null as a value that has no place in the column's order");
            }
            value = Sql.of("coalesce(?, ?)", value, standIn != null ? standIn : stored.attributeValue(shownForNull));
        }
        Predicate shownAsNull = new ValuePredicates(stored, expressions).special(Objects::isNull);
        if (shownAsNull != null) {
            value = Sql.of("case when ? then null else ? end", shownAsNull, value);
        }
        return special.isEmpty() ? stored : stored.reading(value);
    }

    private Sql key(Sort.Basis basis, StoredField stored) {
        Kind kind = stored.field().kind();
        if (kind == Kind.TEXT) {
            return textKey(basis, stored);
        } else if (stored.isUuidOutOfOrder()) {
            return database.byCodePoint(database.uuidAsText(stored.sql()));
        } else if (basis != Sort.Basis.VALUE && kind == Kind.INTEGER) {
            return database.byCodePoint(stored.asText().text());
        }
        Sql rescaled = stored.rescaled();
        if (rescaled != null) {
            return rescaled;
        } else if (kind != Kind.BOOLEAN) {
            stored.requireOrder();
        }
        return Objects.requireNonNullElse(stored.readback().sortKey(stored.sql()), stored.sql());
    }

    /** Text follows its column's collation. A column of another type has none, and is sorted by code point. */
    private Sql textKey(Sort.Basis basis, StoredField stored) {
        // Every order ends in the key. To break ties, a key such as a locale may sort in the form that it is stored in.
        if (stored.field().is(Trait.KEY) && !stored.field().type().isSortable()) {
            return stored.sql();
        }
        TextSql text = stored.text();
        if (basis == Sort.Basis.LOWER_CASE) {
            return database.lowerCase(text.text());
        } else if (text.isColumn() || stored.column().isLob()) {
            return text.text();
        }
        boolean padded = stored.call().typeOf(stored.column()).is(ColumnType.Family.PADDED_TEXT);
        return padded ? stored.sql() : database.byCodePoint(text.text());
    }

    /** Gives each choice the place of its text, which is not the order of the names or ordinals that are stored. */
    private Expression<?> rankByText(StoredField stored, List<?> choices, Function<Object, String> text) {
        List<String> texts =
                choices.stream().map(text).sorted(ValueOrder::byCodePoint).toList();
        return rank(stored, choices, choice -> texts.indexOf(text.apply(choice)));
    }

    private Expression<?> rank(StoredField stored, List<?> choices, ToIntFunction<Object> place) {
        FieldPredicates tests = new FieldPredicates(builder, expressions);
        CriteriaBuilder.Case<Integer> rank = builder.selectCase();
        for (Object choice : choices) {
            Predicate isChoice = tests.test(stored, new Condition.In(List.of(choice)), Polarity.POSITIVE);
            rank = rank.when(isChoice, builder.literal(place.applyAsInt(choice)));
        }
        return rank;
    }

    private Expression<?> expression(Sql sql) {
        return expressions.expression(sql, String.class);
    }
}
