package dev.filterable.jpa.internal.sql;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/**
 * The two settings that PostgreSQL needs changed for a large statement. The just-in-time compiler is off, because
 * compiling takes far longer than running and no timeout interrupts it. And {@code work_mem} is shared out, because each
 * subquery may otherwise take all of it for a hash table of its own.
 */
record PostgresSettings(String jit, long workMemKilobytes) {
    private static final int SHARED_KILOBYTES = 12 * 1024;
    private static final int LEAST_KILOBYTES = 64;

    static TransactionSettings forLargeStatement(int subqueries) {
        long share = Math.max(LEAST_KILOBYTES, SHARED_KILOBYTES / Math.max(1, subqueries));
        return connection -> {
            PostgresSettings before = read(connection);
            new PostgresSettings("off", Math.min(share, before.workMemKilobytes)).write(connection);
            return before::write;
        };
    }

    private static PostgresSettings read(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet settings = statement.executeQuery(
                        "select current_setting('jit'), pg_size_bytes(current_setting('work_mem')) / 1024")) {
            settings.next();
            return new PostgresSettings(settings.getString(1), settings.getLong(2));
        }
    }

    private void write(Connection connection) throws SQLException {
        try (PreparedStatement statement =
                connection.prepareStatement("select set_config('jit', ?, true), set_config('work_mem', ?, true)")) {
            statement.setString(1, jit);
            statement.setString(2, Long.toString(workMemKilobytes));
            statement.execute();
        }
    }
}
