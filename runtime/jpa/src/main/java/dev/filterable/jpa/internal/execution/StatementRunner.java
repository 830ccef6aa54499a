package dev.filterable.jpa.internal.execution;

import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.context.FailureTranslator;
import dev.filterable.jpa.internal.criteria.ExpressionBuilder;
import dev.filterable.jpa.internal.criteria.FilterTranslator;
import dev.filterable.jpa.internal.criteria.StatementCost;
import dev.filterable.jpa.internal.sql.TransactionSettings;
import jakarta.persistence.PersistenceException;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Predicate;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.jpa.HibernateHints;

/** Runs the statements of one request, each within its time. */
public record StatementRunner(CallContext call) {
    /** Returns a statement that holds a translated filter, with the plan of an earlier one of its shape if possible. */
    public <R> TypedQuery<R> prepare(CriteriaQuery<R> criteria, FilterTranslator translator) {
        List<Object> values = translator.expressions().values();
        CriteriaQuery<R> first = isCacheable(translator) ? call.unit().plans().first(criteria, values) : null;
        if (first == null) {
            return prepareUncached(criteria, translator);
        }
        return withValues(first, values).setHint(HibernateHints.HINT_QUERY_PLAN_CACHEABLE, true);
    }

    /** Hibernate caches no plan while a filter is enabled. */
    private boolean isCacheable(FilterTranslator translator) {
        return !translator.needsUniqueText()
                && !translator.guards().askedApplication()
                && !call.session().getLoadQueryInfluencers().hasEnabledFilters();
    }

    /** Returns a statement that holds a translated filter, and whose plan is not cached. */
    public <R> TypedQuery<R> prepareUncached(CriteriaQuery<R> criteria, FilterTranslator translator) {
        if (translator.needsUniqueText()) {
            criteria.where(Stream.of(criteria.getRestriction(), translator.uniqueText())
                    .filter(Objects::nonNull)
                    .toArray(Predicate[]::new));
        }
        return prepareUncached(criteria, translator.expressions());
    }

    /** Returns any statement, without caching its plan. */
    public <R> TypedQuery<R> prepareUncached(CriteriaQuery<R> criteria, ExpressionBuilder expressions) {
        return withValues(criteria, expressions.values()).setHint(HibernateHints.HINT_QUERY_PLAN_CACHEABLE, false);
    }

    private <R> TypedQuery<R> withValues(CriteriaQuery<R> criteria, List<Object> values) {
        TypedQuery<R> query = withoutCopy(criteria);
        for (int i = 0; i < values.size(); i++) {
            query.setParameter(ExpressionBuilder.parameterName(i), values.get(i));
        }
        return query;
    }

    /** Hibernate copies a Criteria query in case it is changed later, which ours never are. */
    private <R> TypedQuery<R> withoutCopy(CriteriaQuery<R> criteria) {
        SessionImplementor session = call.session();
        boolean copied = session.isCriteriaCopyTreeEnabled();
        session.setCriteriaCopyTreeEnabled(false);
        try {
            return call.entityManager().createQuery(criteria);
        } finally {
            session.setCriteriaCopyTreeEnabled(copied);
        }
    }

    /** Runs a statement that holds the request's filter. */
    public <R> List<R> run(TypedQuery<R> query, StatementCost cost) {
        Supplier<List<R>> timed = () -> call.withinTimeout(query::getResultList);
        TransactionSettings settings =
                cost.isLarge() ? call.database().settingsForLargeStatement(cost.subqueries()) : null;
        try {
            return settings == null ? timed.get() : LargeStatements.run(call.session(), settings, timed);
        } catch (PersistenceException failure) {
            RuntimeException explained = new FailureTranslator(call).ofFilter(failure, cost.hasTests());
            throw explained == failure ? new RejectedStatement(call, cost).explain(failure) : explained;
        } catch (UnsupportedOperationException failure) {
            throw new RejectedStatement(call, cost).explain(failure);
        }
    }
}
