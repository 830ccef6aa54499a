package dev.filterable.jpa;

import java.sql.Statement;
import java.util.function.Supplier;
import org.hibernate.FlushMode;
import org.hibernate.Session;
import org.hibernate.Transaction;

/**
 * Runs work with PostgreSQL's compiler off for the rest of the transaction. On a statement with many tests or
 * subqueries, compiling takes far longer than running, and no time-out interrupts it.
 */
final class WithoutJit {
    private WithoutJit() {}

    static <R> R run(Session session, Supplier<R> work) {
        if (session.isJoinedToTransaction()) {
            switchOff(session);
            return work.get();
        }
        // This transaction is there for the setting alone, so it must save none of the application's changes.
        FlushMode flushMode = session.getHibernateFlushMode();
        session.setHibernateFlushMode(FlushMode.MANUAL);
        Transaction transaction = session.beginTransaction();
        try {
            switchOff(session);
            R result = work.get();
            transaction.commit();
            return result;
        } finally {
            if (transaction.getStatus().canRollback()) {
                transaction.rollback();
            }
            session.setHibernateFlushMode(flushMode);
        }
    }

    private static void switchOff(Session session) {
        session.doWork(connection -> {
            try (Statement statement = connection.createStatement()) {
                statement.execute("set local jit = off");
            }
        });
    }
}
