package dev.filterable.jpa;

import dev.filterable.Condition;
import dev.filterable.Dialect;
import dev.filterable.Field;
import dev.filterable.KeyLookup;
import dev.filterable.Schema;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.sql.Draft;
import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Root;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds out in one statement which keys the visible rows have. */
record Keys(Unit unit, BackEndSettings settings, EntityManager entityManager) implements KeyLookup {

    @Override
    public boolean knows(Schema<?> schema) {
        return unit.tables().has(schema.rowType());
    }

    @Override
    public <R> Set<Object> existing(Schema<R> schema, Field<R, ?> key, Set<Object> candidates) {
        if (candidates.isEmpty()) {
            return candidates;
        }
        Call call = Call.running(unit, settings, Dialect.NAUTOBOT, entityManager);
        CriteriaQuery<Object> criteria = unit.builder().createQuery();
        Root<R> root = criteria.from(schema.rowType());
        Draft draft = Draft.withParameters(unit.builder());
        Translation translation = new Translation(call, criteria, draft);
        Row row = translation.row(root, criteria);
        criteria.where(translation.visibleWhere(key.matches(new Condition.In(List.copyOf(candidates))), row));

        Column column = row.table().column(key.attribute());
        Set<Object> found = new HashSet<>();
        criteria.select(column.fieldOn(root));
        Statements statements = new Statements(call);
        TypedQuery<Object> query = statements.prepare(criteria, translation, true);
        for (Object value : statements.run(query, translation.cost())) {
            found.add(filterValue(key, value));
        }
        return found;
    }

    @SuppressWarnings("unchecked") // The attribute is of the field's type.
    private static <V> Object filterValue(Field<?, V> key, Object java) {
        return key.type().toValue((V) java);
    }
}
