package dev.filterable.jpa.internal.context;

import dev.filterable.jpa.internal.sql.ColumnType;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.DatabaseTrait;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/** Asks the database for the real type of a column, without harm to the transaction that the call is in. */
record TypeProbe(CallContext call) {
    /** Returns the type of a statement's only column, or null if the database rejects the statement. */
    @Nullable
    ColumnType describe(String emptySelect) {
        return call.loading(() -> call.session().doReturningWork(connection -> describe(emptySelect, connection)));
    }

    private @Nullable ColumnType describe(String emptySelect, Connection connection) throws SQLException {
        Database database = call.database();
        try (Statement statement = connection.createStatement()) {
            // The savepoint is set by statements, since JTA forbids JDBC's methods for it.
            boolean needsSavepoint =
                    database.has(DatabaseTrait.ABORTS_TRANSACTION_ON_FAILURE) && !connection.getAutoCommit();
            if (needsSavepoint) {
                statement.execute("savepoint filterable_probe");
            }
            ColumnType type = null;
            call.session().getJdbcCoordinator().registerLastQuery(statement);
            call.timer().jdbcExecuteStatementStart();
            try (ResultSet result = statement.executeQuery(emptySelect)) {
                type = database.describe(result.getMetaData(), connection);
            } catch (SQLException failure) {
                if (new FailureTranslator(call).isTimeout(failure) || database.isLockTimeout(failure)) {
                    throw failure;
                } else if (needsSavepoint) {
                    statement.execute("rollback to savepoint filterable_probe");
                }
            }
            if (needsSavepoint) {
                statement.execute("release savepoint filterable_probe");
            }
            return type;
        }
    }
}
