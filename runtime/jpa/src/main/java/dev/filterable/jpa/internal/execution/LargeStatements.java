package dev.filterable.jpa.internal.execution;

import dev.filterable.jpa.internal.sql.TransactionSettings;
import java.sql.Connection;
import java.util.function.Supplier;
import org.hibernate.FlushMode;
import org.hibernate.Session;
import org.hibernate.Transaction;

/** Runs a statement with many tests or subqueries, with settings changed for that statement alone. */
final class LargeStatements {

    private LargeStatements() {}

    static <R> R run(Session session, TransactionSettings settings, Supplier<R> work) {
        boolean needsTransaction =
                !session.isJoinedToTransaction() && session.doReturningWork(Connection::getAutoCommit);
        Supplier<R> limited = () -> withSettings(session, settings, work);
        return needsTransaction ? inOwnTransaction(session, limited) : limited.get();
    }

    /** After a failure there is nothing to restore: the transaction is aborted, and its settings end with it. */
    private static <R> R withSettings(Session session, TransactionSettings settings, Supplier<R> work) {
        TransactionSettings.Restorer earlier = session.doReturningWork(settings::applyTo);
        R result = work.get();
        session.doWork(earlier::restore);
        return result;
    }

    /** This transaction is there for the settings alone, so it must save none of the application's changes. */
    private static <R> R inOwnTransaction(Session session, Supplier<R> work) {
        FlushMode flushMode = session.getHibernateFlushMode();
        Transaction transaction = session.beginTransaction();
        try {
            session.setHibernateFlushMode(FlushMode.MANUAL);
            R result = work.get();
            transaction.commit();
            return result;
        } finally {
            session.setHibernateFlushMode(flushMode);
            if (transaction.getStatus().canRollback()) {
                transaction.rollback();
            }
        }
    }
}
