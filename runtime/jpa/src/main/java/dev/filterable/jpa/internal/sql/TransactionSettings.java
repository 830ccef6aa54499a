package dev.filterable.jpa.internal.sql;

import java.sql.Connection;
import java.sql.SQLException;

/** Values for some of a database's settings, which last until the current transaction ends. */
@FunctionalInterface
public interface TransactionSettings {
    /** Applies them to a connection, and returns the way back to the earlier values. */
    Restorer applyTo(Connection connection) throws SQLException;

    /** Puts the earlier values back. */
    @FunctionalInterface
    interface Restorer {
        void restore(Connection connection) throws SQLException;
    }
}
