package dev.filterable.jpa.internal.execution;

import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.context.FailureTranslator;
import dev.filterable.jpa.internal.criteria.ExpressionBuilder;
import dev.filterable.jpa.internal.criteria.FilterTranslator;
import dev.filterable.jpa.internal.criteria.StatementCost;
import dev.filterable.jpa.internal.sql.Postgres;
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
    /**
     * Returns a statement that holds a translated filter.
     *
     * @param reusable false if its plan must not be cached, whatever the translation says
     */
    public <R> TypedQuery<R> prepare(CriteriaQuery<R> criteria, FilterTranslator translator, boolean reusable) {
        Predicate unique = translator.againstPreparing();
        if (unique != null) {
            criteria.where(Stream.of(criteria.getRestriction(), unique)
                    .filter(Objects::nonNull)
                    .toArray(Predicate[]::new));
        }
        return prepare(
                criteria,
                translator.expressions(),
                reusable && unique == null && !translator.guards().askedApplication());
    }

    /**
     * Returns the statement with its values.
     *
     * @param reusable whether its plan may serve later statements, which takes a draft that knows its whole shape
     */
    public <R> TypedQuery<R> prepare(CriteriaQuery<R> criteria, ExpressionBuilder expressions, boolean reusable) {
        // Hibernate caches no plan while a filter is enabled.
        boolean cacheable =
                reusable && !call.session().getLoadQueryInfluencers().hasEnabledFilters();
        expressions.note(criteria.getResultType());
        CriteriaQuery<R> kept = cacheable ? call.unit().plans().first(criteria, expressions.shape()) : null;
        TypedQuery<R> query = withoutCopy(kept == null ? criteria : kept);
        query.setHint(HibernateHints.HINT_QUERY_PLAN_CACHEABLE, kept != null);
        for (int i = 0; i < expressions.values().size(); i++) {
            query.setParameter(
                    ExpressionBuilder.parameterName(i), expressions.values().get(i));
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
        try {
            return cost.isLarge() && call.database() instanceof Postgres
                    ? LargeStatements.run(call.session(), cost.subqueries(), timed)
                    : timed.get();
        } catch (PersistenceException failure) {
            throw new FailureTranslator(call).ofFilter(failure, cost.hasTests());
        }
    }
}
