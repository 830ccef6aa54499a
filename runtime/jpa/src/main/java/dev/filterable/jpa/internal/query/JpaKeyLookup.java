package dev.filterable.jpa.internal.query;

import dev.filterable.Condition;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.KeyLookup;
import dev.filterable.Schema;
import dev.filterable.jpa.internal.context.BackEndSettings;
import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.context.PersistenceUnitModel;
import dev.filterable.jpa.internal.criteria.CriteriaRow;
import dev.filterable.jpa.internal.criteria.ExpressionBuilder;
import dev.filterable.jpa.internal.criteria.FilterTranslator;
import dev.filterable.jpa.internal.loading.DtoLoader;
import dev.filterable.jpa.internal.mapping.Tables;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.persistence.criteria.CriteriaQuery;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds out in one statement which keys the visible rows have. */
public record JpaKeyLookup(PersistenceUnitModel unit, BackEndSettings settings, EntityManager entityManager)
        implements KeyLookup {

    @Override
    public boolean knows(Schema<?> schema) {
        return unit.tables().has(Tables.entityOf(schema));
    }

    @Override
    public <R> Set<Object> existing(Schema<R> schema, Field<R, ?> key, Set<Object> candidates) {
        if (candidates.isEmpty() || !unit.databases().isSupported(entityManager)) {
            return candidates;
        }
        CallContext call = CallContext.running(unit, settings, null, entityManager);
        CriteriaQuery<Tuple> criteria = unit.builder().createTupleQuery();
        ExpressionBuilder expressions = ExpressionBuilder.withParameters(call);
        FilterTranslator translator = new FilterTranslator(call, criteria, expressions);
        CriteriaRow row = translator.row(criteria.from(Tables.entityOf(schema)), criteria);
        Filter<R> isCandidate = key.matches(new Condition.In(List.copyOf(candidates)));
        criteria.where(translator.visibleWhere(translator.onEntity(schema, isCandidate, row), row));

        Set<Object> found = new HashSet<>();
        for (Object value : DtoLoader.ofAttribute(call, key.attribute()).load(criteria, row, translator, all -> {})) {
            found.add(filterValue(key, value));
        }
        return found;
    }

    @SuppressWarnings("unchecked") // The attribute is of the field's type.
    private static <V> Object filterValue(Field<?, V> key, Object java) {
        return key.type().toValue((V) java);
    }
}
