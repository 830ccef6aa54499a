package dev.filterable.jpa;

import dev.filterable.Condition;
import dev.filterable.CustomField;
import dev.filterable.Dialect;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.ListQuery;
import dev.filterable.Sort;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.internal.util.CaseFolding;
import dev.filterable.internal.util.ValueOrder;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.mapping.Link;
import dev.filterable.jpa.internal.sql.Refusal;
import dev.filterable.jpa.internal.sql.Sql;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Predicate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.jspecify.annotations.Nullable;

/** Turns a query's order into that of one statement. Null is the largest value. */
final class Ordering {
    /** With the joins of a filter and of the fetched relations, this stays within MariaDB's 61 tables. */
    private static final int MOST_JOINS = 16;

    private final Unit unit;
    private final HibernateCriteriaBuilder builder;
    private final Translation translation;
    private final @Nullable Dialect dialect;
    private int joins;

    Ordering(Unit unit, Translation translation, @Nullable Dialect dialect) {
        this.unit = unit;
        this.builder = unit.builder();
        this.translation = translation;
        this.dialect = dialect;
    }

    List<Order> of(ListQuery<?> query, Row row) {
        translation.draft().note(query.schema());
        List<Order> orders = new ArrayList<>();
        Set<Sort<?>> seen = new HashSet<>();
        for (Sort<?> sort : query.totalOrder()) {
            // A key that came before, in either direction, has left no ties to break.
            if (seen.add(new Sort<>(sort.path(), sort.field(), false, sort.basis(), sort.customField()))) {
                translation.draft().note(sort);
                try {
                    add(sort, row, orders);
                } catch (Refusal refusal) {
                    throw refusal.of("an order by '" + sort.field() + "'", dialect);
                }
            }
        }
        // Without any key, pages could repeat or skip rows that tie.
        if (query.schema().fields(Trait.KEY).isEmpty()) {
            orders.add(builder.asc(row.from()));
        }
        return orders;
    }

    private void add(Sort<?> sort, Row start, List<Order> orders) {
        Row row = start;
        List<Predicate> guards = new ArrayList<>();
        for (ToOne<?, ?> relation : sort.path()) {
            row = follow(row, translation.link(relation, row));
            guards.addAll(translation.visible(row, false));
        }
        Column column = row.table().column(sort.field().attribute());
        if (column.isDerived() && !sort.path().isEmpty()) {
            guards.add(translation.isPresent(row));
        }
        StoredField stored = new StoredField(unit.database(), sort.field(), column, column.on(row.from()));
        boolean nullable = column.isNullable() || !sort.path().isEmpty() || sort.customField() != null;
        for (Expression<?> value : keys(sort, stored)) {
            Expression<?> key = guards.isEmpty()
                    ? value
                    : expression(Sql.of("case when ? then ? end", Sql.joined(" and ", guards), value));
            // Saying where nulls go keeps H2 and MariaDB from reading the order off an index.
            if (nullable) {
                orders.add(sort.descending() ? builder.desc(key, true) : builder.asc(key, false));
            } else {
                orders.add(sort.descending() ? builder.desc(key) : builder.asc(key));
            }
        }
    }

    private Row follow(Row row, Link link) {
        Row joined = row.joined(link);
        if (joined == null && joins++ >= MOST_JOINS) {
            throw Refusal.tooExpensive("one order may follow " + MOST_JOINS + " relations at most");
        }
        return joined != null ? joined : row.outerJoin(link);
    }

    private List<Expression<?>> keys(Sort<?> sort, StoredField stored) {
        CustomField customField = sort.customField();
        Kind kind = sort.field().kind();
        if (customField != null) {
            return List.of(expression(stored.json().order(customField, sort.basis())));
        } else if (kind == Kind.ADDRESS || kind == Kind.NETWORK) {
            List<Sql> keys = sort.basis() == Sort.Basis.VALUE
                    ? stored.ip().order()
                    : List.of(unit.database().byCodePoint(stored.ip().text(Condition.TextForm.WHOLE)));
            return keys.stream().<Expression<?>>map(this::expression).toList();
        }
        return List.of(key(sort.basis(), stored));
    }

    private Expression<?> key(Sort.Basis basis, StoredField stored) {
        Field<?, ?> field = stored.field();
        if (field.kind() == Kind.ENUM) {
            UnaryOperator<String> key = basis == Sort.Basis.LOWER_CASE ? CaseFolding::lowerCase : choice -> choice;
            return rank(stored, field.type().choices(), choice -> key.apply((String) choice));
        } else if (field.kind() == Kind.BOOLEAN && stored.column().isConverted()) {
            return rank(stored, List.of(false, true), String::valueOf);
        } else if (field.kind() == Kind.TEXT) {
            TextSql text = stored.text();
            if (basis == Sort.Basis.LOWER_CASE) {
                return expression(unit.database().lowerCase(text.text()));
            }
            return text.isColumn() ? stored.path() : expression(text.text());
        } else if (stored.isUuidOutOfOrder()) {
            return expression(unit.database().byCodePoint(stored.sql()));
        } else if (basis != Sort.Basis.VALUE && field.kind() == Kind.INTEGER) {
            return expression(unit.database().byCodePoint(stored.asText().text()));
        } else if (field.kind() != Kind.BOOLEAN) {
            stored.requireOrder();
        }
        return stored.path();
    }

    /** Gives each choice the place of its text, which is not the order of the names or ordinals that are stored. */
    private Expression<?> rank(StoredField stored, List<?> choices, Function<Object, String> text) {
        List<String> texts =
                choices.stream().map(text).sorted(ValueOrder::byCodePoint).toList();
        FieldTests tests = new FieldTests(builder, translation.draft());
        CriteriaBuilder.Case<Integer> rank = builder.selectCase();
        for (Object choice : choices) {
            Predicate isChoice = tests.test(stored, new Condition.In(List.of(choice)));
            rank = rank.when(isChoice, builder.literal(texts.indexOf(text.apply(choice))));
        }
        return rank;
    }

    private Expression<?> expression(Sql sql) {
        return translation.draft().expression(sql, String.class);
    }
}
