package dev.filterable.jpa.internal.sql;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** Looks for the only kind of lock that makes a plain select wait on PostgreSQL. */
final class PostgresLocks {
    private static final String IN_FAILED_TRANSACTION = "25P02";

    /** A lock that is still awaited counts too, because readers queue up behind it. */
    private static final String EXCLUSIVE_LOCKS =
            """
            select 1 from pg_catalog.pg_locks l join pg_catalog.pg_class c on c.oid = l.relation
            where l.mode = 'AccessExclusiveLock' and c.relpersistence <> 't'
              and l.pid is distinct from pg_backend_pid()
              and l.database = (select oid from pg_catalog.pg_database where datname = current_database())
            limit 1""";

    private PostgresLocks() {}

    /**
     * Asks on the connection whose statement timed out, because a locked table soon empties the pool. The timeout has
     * aborted that connection's transaction, so this ends it, asks, and leaves an aborted one in its place.
     */
    static boolean blockReading(Connection connection) throws SQLException {
        try {
            return hasExclusiveLock(connection);
        } catch (SQLException failure) {
            if (!IN_FAILED_TRANSACTION.equals(failure.getSQLState())) {
                throw failure;
            }
        }
        connection.rollback();
        try {
            return hasExclusiveLock(connection);
        } finally {
            abort(connection);
        }
    }

    private static boolean hasExclusiveLock(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet locks = statement.executeQuery(EXCLUSIVE_LOCKS)) {
            return locks.next();
        }
    }

    /** An application that carried on would otherwise commit its later work without its earlier work. */
    private static void abort(Connection connection) {
        try (Statement statement = connection.createStatement()) {
            statement.execute("select cast('this transaction was aborted by a timeout' as integer)");
        } catch (SQLException intended) {
            // The failure is what aborts the transaction.
        }
    }
}
