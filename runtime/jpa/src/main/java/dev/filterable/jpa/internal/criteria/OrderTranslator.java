package dev.filterable.jpa.internal.criteria;

import dev.filterable.CustomField;
import dev.filterable.Filter;
import dev.filterable.Kind;
import dev.filterable.ListQuery;
import dev.filterable.Sort;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.context.ColumnOrder;
import dev.filterable.jpa.internal.mapping.AttributePath;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.mapping.MappedRelation;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import dev.filterable.jpa.internal.sql.Sql;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Predicate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;

/** Turns a query's order into that of one statement. Null is the largest value, unless the order is a {@link ColumnOrder}. */
public final class OrderTranslator {
    /** With the joins of a filter and of the fetched relations, this stays within MariaDB's 61 tables. */
    private static final int MOST_JOINS = 16;

    private final CallContext call;
    private final HibernateCriteriaBuilder builder;
    private final FilterTranslator translator;
    private final SortExpressions keys;
    private int joins;

    public OrderTranslator(CallContext call, FilterTranslator translator) {
        this.call = call;
        this.builder = call.unit().builder();
        this.translator = translator;
        this.keys = new SortExpressions(builder, call.database(), translator.expressions());
    }

    public List<Order> of(ListQuery<?> query, CriteriaRow row) {
        List<Order> orders = new ArrayList<>();
        ColumnOrder columnOrder = call.settings().columnOrder();
        if (columnOrder != null) {
            orders.addAll(columnOrder.leadingKeys(row.from(), builder));
        }
        boolean isDto = query.schema().projection() != null;
        Set<Sort<?>> seen = new HashSet<>();
        for (Sort<?> sort : query.totalOrder()) {
            // A key that came before, in either direction, has left no ties to break.
            if (seen.add(
                    new Sort<>(sort.path(), sort.field(), /* descending= */ false, sort.basis(), sort.customField()))) {
                try {
                    add(isDto ? translator.entityFilters().sort(sort, row.table()) : sort, row, orders);
                } catch (DatabaseRefusal refusal) {
                    throw call.refuse("an order by '" + call.nameOf(sort.field()) + "'", refusal);
                }
            }
        }
        // Without any key, pages could repeat or skip rows that tie.
        if (isDto || query.schema().fields(Trait.KEY).isEmpty()) {
            addRestOfId(query, row, orders);
        }
        return orders;
    }

    /** A schema may have none of its entity's id, or a part of it, or have a key of its own. */
    private void addRestOfId(ListQuery<?> query, CriteriaRow row, List<Order> orders) {
        List<AttributePath> ordered = query.totalOrder().stream()
                .filter(sort -> sort.path().isEmpty() && sort.basis() == Sort.Basis.VALUE)
                .map(sort -> row.table().path(sort.field().attribute()))
                .toList();
        for (AttributePath id : row.table().idColumns()) {
            if (!ordered.contains(id)) {
                orders.add(builder.asc(id.columnOn(row.from())));
            }
        }
    }

    private void add(Sort<?> sort, CriteriaRow start, List<Order> orders) {
        CriteriaRow row = start;
        List<Predicate> guards = new ArrayList<>();
        for (ToOne<?, ?> relation : sort.path()) {
            row = follow(row, translator.link(relation, row));
            guards.addAll(translator.guards().of(row));
        }
        MapTable map = MapTable.of(call.database(), sort.field(), row.table());
        if (map != null) {
            addCustomField(sort, map, row, guards, orders);
            return;
        }
        Column column = row.table().column(sort.field().attribute());
        if (!sort.path().isEmpty() && call.hasValueWithoutRow(sort.field(), row.table())) {
            guards.add(translator.isPresent(row));
        }
        StoredField stored = StoredField.of(call, sort.field(), column, row.from());
        boolean nullable = column.isNullable()
                || !sort.path().isEmpty()
                || sort.customField() != null
                || !stored.conversion().specialValues().isEmpty();
        long written = translator.expressions().sqlLength();
        boolean byColumn = call.settings().columnOrder() != null
                && sort.customField() == null
                && !sort.field().type().isInDeclaredOrder();
        for (Expression<?> value : byColumn ? List.of(keys.column(sort, stored)) : keys.of(sort, stored)) {
            Expression<?> key = guarded(value, guards);
            // Saying where nulls go keeps H2 and MariaDB from reading the order off an index.
            if (nullable && !byColumn) {
                orders.add(withNullsLargest(sort, key));
            } else {
                orders.add(sort.descending() ? builder.desc(key) : builder.asc(key));
            }
        }
        translator.cost().addSortKey(row, column, translator.expressions().sqlLength() - written);
    }

    /** Orders by the value in one row of a map's table. */
    private void addCustomField(
            Sort<?> sort, MapTable map, CriteriaRow row, List<Predicate> guards, List<Order> orders) {
        CustomField custom = Objects.requireNonNull(sort.customField());
        if (custom.type().jsonType() != map.jsonType()) {
            return;
        }
        call.requireTestable(map.link().target(), map.link());
        Sort.Basis basis = map.value().kind() == Kind.TEXT ? sort.basis() : Sort.Basis.VALUE;
        Sort<Object> byValue = new Sort<>(List.of(), map.value(), sort.descending(), basis);
        Filter<Object> entry = map.hasKey(custom.name()).and(map.isFinite());
        Expression<?> value = translator.subqueries().valueOfRelated(entry, row, map.link(), found -> {
            StoredField stored = StoredField.of(call, map.value(), found.table().column(""), found.from());
            return expression(Sql.of("?", keys.of(byValue, stored).get(0)));
        });
        orders.add(withNullsLargest(sort, guarded(value, guards)));
    }

    private Expression<?> guarded(Expression<?> value, List<Predicate> guards) {
        return guards.isEmpty()
                ? value
                : expression(Sql.of("case when ? then ? end", Sql.joined(" and ", guards), value));
    }

    private Order withNullsLargest(Sort<?> sort, Expression<?> key) {
        return sort.descending()
                ? builder.desc(key, /* nullsFirst= */ true)
                : builder.asc(key, /* nullsFirst= */ false);
    }

    private CriteriaRow follow(CriteriaRow row, MappedRelation link) {
        CriteriaRow joined = row.joined(link);
        if (joined == null && joins++ >= MOST_JOINS) {
            throw DatabaseRefusal.tooExpensive("one order may follow " + MOST_JOINS + " relations at most");
        }
        return joined != null ? joined : row.outerJoin(link);
    }

    private Expression<?> expression(Sql sql) {
        return translator.expressions().expression(sql, String.class);
    }
}
