package dev.filterable.jpa.internal.sql;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Declares {@link H2Functions} in a database, and finds them there. */
public final class H2Aliases {
    /** Every H2 database has this schema, so one declaration serves the schemas of all tenants. */
    private static final String SHARED_SCHEMA = "public.";

    private H2Aliases() {}

    /** Returns what to write before a function's name on this connection, or null if the functions are missing. */
    public static @Nullable String qualifier(Connection connection) {
        for (String schema : List.of(SHARED_SCHEMA, "")) {
            String call = "select " + schema + "filterable_regex('', ''), " + schema
                    + "filterable_wildcard('', array['', ''])";
            if (succeeds(connection, call)) {
                return schema;
            }
        }
        return null;
    }

    /**
     * Declares the functions if they are missing and the user may, and returns their {@link #qualifier}. H2 commits
     * before a declaration, so the connection must have no work of the application's on it.
     */
    public static @Nullable String declare(Connection connection) {
        String existing = qualifier(connection);
        if (existing != null) {
            return existing;
        }
        for (String function : List.of("regex", "wildcard")) {
            succeeds(
                    connection,
                    "create alias if not exists " + SHARED_SCHEMA + "filterable_" + function + " deterministic for '"
                            + H2Functions.class.getName() + "." + function + "'");
        }
        return qualifier(connection);
    }

    private static boolean succeeds(Connection connection, String sql) {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
            return true;
        } catch (SQLException refused) {
            return false;
        }
    }
}
