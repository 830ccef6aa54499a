package dev.filterable.jpa.internal.execution;

import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.context.FailureTranslator;
import dev.filterable.jpa.internal.criteria.StatementCost;
import dev.filterable.jpa.internal.mapping.Table;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import dev.filterable.jpa.internal.sql.DatabaseTrait;
import jakarta.persistence.PersistenceException;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import java.lang.System.Logger.Level;
import java.sql.SQLException;
import java.sql.SQLRecoverableException;
import java.sql.SQLTransientException;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Decides whose fault a failed statement is, on a database whose error codes we do not know. The request is at fault if
 * the database reads the same entities without its filter and order.
 */
record RejectedStatement(CallContext call, StatementCost cost) {
    private static final System.Logger LOG = System.getLogger(RejectedStatement.class.getName());

    RuntimeException explain(PersistenceException failure) {
        SQLException cause = FailureTranslator.causeOf(failure, SQLException.class);
        if (!call.database().has(DatabaseTrait.NEEDS_STANDARD_SQL)
                || !cost.dependsOnRequest()
                || cause == null
                || isServersTrouble(cause)
                || !readsEachEntity(failure)) {
            return failure;
        }
        LOG.log(Level.DEBUG, "The database rejected the SQL of a filter or an order.", failure);
        return new FailureTranslator(call)
                .refused(
                        DatabaseRefusal.unsupported("it rejects the portable SQL for it. Use fewer or simpler tests and"
                                + " sort keys, and values that fit their columns"),
                        failure);
    }

    /** Hibernate throws this where a dialect can neither write nor emulate a part of a statement. */
    RuntimeException explain(UnsupportedOperationException failure) {
        if (!call.database().has(DatabaseTrait.NEEDS_STANDARD_SQL)
                || !cost.dependsOnRequest()
                || !isHibernates(failure)) {
            return failure;
        }
        return new FailureTranslator(call)
                .refused(DatabaseRefusal.unsupported("Hibernate cannot write its SQL for this database"), failure);
    }

    private static boolean isHibernates(RuntimeException failure) {
        return Stream.of(failure.getStackTrace()).limit(1).anyMatch(frame -> frame.getClassName()
                .startsWith("org.hibernate."));
    }

    /** These classes of SQL state are for connections, deadlocks, resources, operators and the system. */
    private static boolean isServersTrouble(SQLException cause) {
        String state = Objects.requireNonNullElse(cause.getSQLState(), "");
        return cause instanceof SQLTransientException
                || cause instanceof SQLRecoverableException
                || Stream.of("08", "40", "53", "57", "58").anyMatch(state::startsWith);
    }

    private boolean readsEachEntity(PersistenceException failure) {
        try {
            cost.tables().stream()
                    .map(Table::entityClass)
                    .filter(Objects::nonNull)
                    .forEach(this::selectNoRows);
            return true;
        } catch (PersistenceException unreadable) {
            failure.addSuppressed(unreadable);
            return false;
        }
    }

    private <E> void selectNoRows(Class<E> entity) {
        CriteriaBuilder builder = call.unit().builder();
        CriteriaQuery<E> none = builder.createQuery(entity);
        none.select(none.from(entity)).where(builder.disjunction());
        call.withinTimeout(() -> call.entityManager().createQuery(none).getResultList());
    }
}
