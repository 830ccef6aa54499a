package dev.filterable.jpa.internal.query;

import dev.filterable.Condition;
import dev.filterable.Field;
import dev.filterable.InvalidFilterException;
import dev.filterable.KeyLookup;
import dev.filterable.Schema;
import dev.filterable.jpa.internal.context.BackEndSettings;
import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.context.PersistenceUnitModel;
import dev.filterable.jpa.internal.criteria.CriteriaRow;
import dev.filterable.jpa.internal.criteria.ExpressionBuilder;
import dev.filterable.jpa.internal.criteria.FilterTranslator;
import dev.filterable.jpa.internal.execution.StatementRunner;
import dev.filterable.jpa.internal.mapping.Column;
import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Root;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds out in one statement which keys the visible rows have. */
public record JpaKeyLookup(PersistenceUnitModel unit, BackEndSettings settings, EntityManager entityManager)
        implements KeyLookup {

    @Override
    public boolean knows(Schema<?> schema) {
        return unit.tables().has(schema.rowType());
    }

    @Override
    public <R> Set<Object> existing(Schema<R> schema, Field<R, ?> key, Set<Object> candidates) {
        if (candidates.isEmpty() || !unit.databases().isSupported(entityManager)) {
            return candidates;
        }
        CallContext call = CallContext.running(unit, settings, InvalidFilterException::new, entityManager);
        CriteriaQuery<Object> criteria = unit.builder().createQuery();
        Root<R> root = criteria.from(schema.rowType());
        ExpressionBuilder expressions = ExpressionBuilder.withParameters(call);
        FilterTranslator translator = new FilterTranslator(call, criteria, expressions);
        CriteriaRow row = translator.row(root, criteria);
        criteria.where(translator.visibleWhere(key.matches(new Condition.In(List.copyOf(candidates))), row));

        Column column = row.table().column(key.attribute());
        Set<Object> found = new HashSet<>();
        criteria.select(column.fieldOn(root));
        StatementRunner statements = new StatementRunner(call);
        TypedQuery<Object> query = statements.prepare(criteria, translator);
        for (Object value : statements.run(query, translator.cost())) {
            found.add(filterValue(key, value));
        }
        return found;
    }

    @SuppressWarnings("unchecked") // The attribute is of the field's type.
    private static <V> Object filterValue(Field<?, V> key, Object java) {
        return key.type().toValue((V) java);
    }
}
