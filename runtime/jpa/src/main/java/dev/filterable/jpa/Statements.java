package dev.filterable.jpa;

import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.jpa.internal.sql.Draft;
import dev.filterable.jpa.internal.sql.Postgres;
import dev.filterable.jpa.internal.sql.Refusal;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceException;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaQuery;
import java.sql.SQLException;
import java.util.List;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.jpa.HibernateHints;
import org.hibernate.jpa.SpecHints;
import org.jspecify.annotations.Nullable;

/** Runs the statements of one request, and turns the failures that it has caused into errors for its caller. */
record Statements(Unit unit, EntityManager entityManager, int timeoutSeconds, @Nullable Dialect dialect) {

    /**
     * Returns the statement with its values and its time-out.
     *
     * @param allOurs whether the draft knows its whole shape, which no condition of the application's has added to
     */
    <R> TypedQuery<R> prepare(CriteriaQuery<R> criteria, Draft draft, boolean allOurs) {
        CriteriaQuery<R> kept = allOurs ? unit.plans().first(criteria, draft) : null;
        TypedQuery<R> query = withoutCopy(kept == null ? criteria : kept);
        query.setHint(HibernateHints.HINT_QUERY_PLAN_CACHEABLE, kept != null);
        for (int i = 0; i < draft.values().size(); i++) {
            query.setParameter(Draft.parameterName(i), draft.values().get(i));
        }
        if (timeoutSeconds > 0) {
            query.setHint(SpecHints.HINT_SPEC_QUERY_TIMEOUT, timeoutSeconds * 1000);
        }
        return query;
    }

    /** Hibernate copies a Criteria query in case it is changed later, which ours never are. */
    private <R> TypedQuery<R> withoutCopy(CriteriaQuery<R> criteria) {
        SessionImplementor session = entityManager.unwrap(SessionImplementor.class);
        boolean copied = session.isCriteriaCopyTreeEnabled();
        session.setCriteriaCopyTreeEnabled(false);
        try {
            return entityManager.createQuery(criteria);
        } finally {
            session.setCriteriaCopyTreeEnabled(copied);
        }
    }

    <R> List<R> run(TypedQuery<R> query, Translation translation) {
        try {
            return translation.isLarge() && unit.database() instanceof Postgres
                    ? WithoutJit.run(entityManager.unwrap(SessionImplementor.class), query::getResultList)
                    : query.getResultList();
        } catch (PersistenceException failure) {
            throw explained(failure);
        }
    }

    private RuntimeException explained(PersistenceException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            Refusal refusal =
                    cause instanceof SQLException sql ? unit.database().explain(sql) : null;
            if (refusal != null) {
                InvalidFilterException invalid = refusal.of("this filter", dialect);
                invalid.initCause(failure);
                return invalid;
            }
        }
        return failure;
    }
}
