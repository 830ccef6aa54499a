package dev.filterable.jpa;

import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.jpa.internal.sql.Refusal;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceException;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaQuery;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the statements of one request, and turns the failures that it has caused into errors for its caller. */
record Statements(Unit unit, EntityManager entityManager, int timeoutSeconds, @Nullable Dialect dialect) {
    private static final String TIMEOUT_HINT = "jakarta.persistence.query.timeout";

    <R> List<R> run(CriteriaQuery<R> criteria) {
        return run(criteria, 0, Integer.MAX_VALUE);
    }

    <R> List<R> run(CriteriaQuery<R> criteria, int offset, int limit) {
        TypedQuery<R> query = entityManager.createQuery(criteria);
        if (timeoutSeconds > 0) {
            query.setHint(TIMEOUT_HINT, timeoutSeconds * 1000);
        }
        if (offset > 0) {
            query.setFirstResult(offset);
        }
        if (limit < Integer.MAX_VALUE) {
            query.setMaxResults(limit);
        }
        try {
            return query.getResultList();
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
