package dev.filterable.jpa;

import dev.filterable.ListQuery;
import dev.filterable.Sort;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.mapping.Link;
import dev.filterable.jpa.internal.sql.Refusal;
import dev.filterable.jpa.internal.sql.Sql;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Predicate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;

/** Turns a query's order into that of one statement. Null is the largest value. */
final class Ordering {
    /** With the joins of a filter and of the fetched relations, this stays within MariaDB's 61 tables. */
    private static final int MOST_JOINS = 16;

    private final Call call;
    private final HibernateCriteriaBuilder builder;
    private final Translation translation;
    private final SortKeys keys;
    private int joins;

    Ordering(Call call, Translation translation) {
        this.call = call;
        this.builder = call.unit().builder();
        this.translation = translation;
        this.keys = new SortKeys(builder, call.database(), translation.draft());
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
                    throw refusal.of("an order by '" + sort.field() + "'", call.dialect());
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
            guards.addAll(translation.guards().of(row));
        }
        Column column = row.table().column(sort.field().attribute());
        if (!sort.path().isEmpty() && call.hasValueWithoutRow(sort.field(), row.table())) {
            guards.add(translation.isPresent(row));
        }
        StoredField stored = StoredField.of(call, sort.field(), column, row.from());
        boolean nullable = column.isNullable()
                || !sort.path().isEmpty()
                || sort.customField() != null
                || !stored.conversion().specialValues().isEmpty();
        long written = translation.draft().sqlLength();
        for (Expression<?> value : keys.of(sort, stored)) {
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
        translation
                .cost()
                .addSortKey(row, column.isDerived(), translation.draft().sqlLength() - written);
    }

    private Row follow(Row row, Link link) {
        Row joined = row.joined(link);
        if (joined == null && joins++ >= MOST_JOINS) {
            throw Refusal.tooExpensive("one order may follow " + MOST_JOINS + " relations at most");
        }
        return joined != null ? joined : row.outerJoin(link);
    }

    private Expression<?> expression(Sql sql) {
        return translation.draft().expression(sql, String.class);
    }
}
