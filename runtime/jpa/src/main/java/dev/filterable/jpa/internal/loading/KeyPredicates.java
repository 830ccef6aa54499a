package dev.filterable.jpa.internal.loading;

import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.criteria.CriteriaRow;
import dev.filterable.jpa.internal.criteria.ExpressionBuilder;
import dev.filterable.jpa.internal.criteria.ValuePredicates;
import dev.filterable.jpa.internal.fragment.TextSql;
import dev.filterable.jpa.internal.mapping.AttributePath;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.sql.Sql;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Predicate;
import java.util.ArrayList;
import java.util.List;

/** Finds the rows of a batch by their ids. */
record KeyPredicates(CallContext call, ExpressionBuilder expressions) {
    /** Takes ids, or whole entities if the id is not one column. */
    Predicate hasKey(CriteriaRow row, List<Object> keys) {
        String id = row.table().simpleId();
        if (id == null) {
            return row.key().in(keys);
        }
        Column column = row.table().column(id);
        if (call.hasCastId(row.table())) {
            List<String> texts = keys.stream()
                    .map(key -> String.valueOf(column.toStored(key)))
                    .toList();
            return expressions.predicate(TextSql.of(call.database(), Sql.of("?", row.key()), call.typeOf(column))
                    .in(texts));
        }
        Sql inArray = ValuePredicates.inArray(call.database(), column, row.key(), keys);
        return inArray == null ? row.key().in(keys) : expressions.predicate(inArray);
    }

    Predicate hasId(CriteriaRow row, List<RowId> ids) {
        if (row.table().simpleId() != null) {
            return hasKey(row, ids.stream().map(id -> id.column(0)).toList());
        }
        CriteriaBuilder builder = call.unit().builder();
        List<AttributePath> columns = row.table().idColumns();
        List<Predicate> alternatives = new ArrayList<>();
        for (RowId id : ids) {
            Predicate[] equal = new Predicate[columns.size()];
            for (int i = 0; i < equal.length; i++) {
                equal[i] = expressions.in(columns.get(i).columnOn(row.from()), List.of(id.column(i)));
            }
            alternatives.add(builder.and(equal));
        }
        return builder.or(alternatives.toArray(Predicate[]::new));
    }
}
