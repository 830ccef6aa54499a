package dev.filterable.jpa;

import dev.filterable.jpa.internal.sql.Draft;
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
record Statements(Call call) {
    /**
     * Returns a statement that holds a translated filter.
     *
     * @param reusable false if its plan must not be cached, whatever the translation says
     */
    <R> TypedQuery<R> prepare(CriteriaQuery<R> criteria, Translation translation, boolean reusable) {
        Predicate unique = translation.againstPreparing();
        if (unique != null) {
            criteria.where(Stream.of(criteria.getRestriction(), unique)
                    .filter(Objects::nonNull)
                    .toArray(Predicate[]::new));
        }
        return prepare(
                criteria,
                translation.draft(),
                reusable && unique == null && !translation.guards().askedApplication());
    }

    /**
     * Returns the statement with its values.
     *
     * @param reusable whether its plan may serve later statements, which takes a draft that knows its whole shape
     */
    <R> TypedQuery<R> prepare(CriteriaQuery<R> criteria, Draft draft, boolean reusable) {
        // Hibernate caches no plan while a filter is enabled.
        boolean cacheable =
                reusable && !call.session().getLoadQueryInfluencers().hasEnabledFilters();
        CriteriaQuery<R> kept = cacheable ? call.unit().plans().first(criteria, draft) : null;
        TypedQuery<R> query = withoutCopy(kept == null ? criteria : kept);
        query.setHint(HibernateHints.HINT_QUERY_PLAN_CACHEABLE, kept != null);
        for (int i = 0; i < draft.values().size(); i++) {
            query.setParameter(Draft.parameterName(i), draft.values().get(i));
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
    <R> List<R> run(TypedQuery<R> query, StatementCost cost) {
        Supplier<List<R>> timed = () -> call.withinTimeout(query::getResultList);
        try {
            return cost.isLarge() && call.database() instanceof Postgres
                    ? LargeStatements.run(call.session(), cost.subqueries(), timed)
                    : timed.get();
        } catch (PersistenceException failure) {
            throw new Failures(call).ofFilter(failure, cost.hasTests());
        }
    }

    /** Runs work that loads related rows, by statements of ours or of Hibernate's. */
    <R> R load(Supplier<R> work) {
        try {
            return call.withinTimeout(work);
        } catch (PersistenceException failure) {
            throw new Failures(call).ofLoading(failure);
        }
    }
}
