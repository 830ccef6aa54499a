package dev.filterable.jpa.internal.execution;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.function.Supplier;
import org.hibernate.FlushMode;
import org.hibernate.Session;
import org.hibernate.Transaction;

/**
 * Runs a statement with many tests or subqueries on PostgreSQL, with two settings changed for that statement alone.
 * The just-in-time compiler is off, because compiling takes far longer than running and no timeout interrupts it. And
 * {@code work_mem} is shared out, because each subquery may otherwise take all of it for a hash table of its own.
 */
final class LargeStatements {
    private static final int SHARED_KILOBYTES = 12 * 1024;
    private static final int LEAST_KILOBYTES = 64;

    private record Settings(String jit, long workMemKilobytes) {}

    private LargeStatements() {}

    static <R> R run(Session session, int subqueries, Supplier<R> work) {
        boolean needsTransaction =
                !session.isJoinedToTransaction() && session.doReturningWork(Connection::getAutoCommit);
        Supplier<R> limited = () -> withSettings(session, subqueries, work);
        return needsTransaction ? inOwnTransaction(session, limited) : limited.get();
    }

    /** After a failure there is nothing to restore: the transaction is aborted, and its settings end with it. */
    private static <R> R withSettings(Session session, int subqueries, Supplier<R> work) {
        Settings before = session.doReturningWork(LargeStatements::read);
        long share = Math.max(LEAST_KILOBYTES, SHARED_KILOBYTES / Math.max(1, subqueries));
        session.doWork(connection -> set(connection, new Settings("off", Math.min(share, before.workMemKilobytes))));
        R result = work.get();
        session.doWork(connection -> set(connection, before));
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

    private static Settings read(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet settings = statement.executeQuery(
                        "select current_setting('jit'), pg_size_bytes(current_setting('work_mem')) / 1024")) {
            settings.next();
            return new Settings(settings.getString(1), settings.getLong(2));
        }
    }

    private static void set(Connection connection, Settings settings) throws SQLException {
        try (PreparedStatement statement =
                connection.prepareStatement("select set_config('jit', ?, true), set_config('work_mem', ?, true)")) {
            statement.setString(1, settings.jit);
            statement.setString(2, Long.toString(settings.workMemKilobytes));
            statement.execute();
        }
    }
}
