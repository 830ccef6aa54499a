package dev.filterable.jpa;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * An empty database that one test has to itself until it closes it, so that tests can run concurrently. A schema would
 * not do on PostgreSQL: after a timeout, the back end looks for locked tables in the whole database.
 */
public record EmptyDatabase(Server server, String name, String url) implements AutoCloseable {
    private static final String POSTGRES_SCHEMA = "application";
    private static final AtomicInteger CREATED = new AtomicInteger();

    /** PostgreSQL is slow to create a database, so each is emptied and used again. */
    private static final Queue<String> IDLE_ON_POSTGRES = new ConcurrentLinkedQueue<>();

    private static final Queue<String> IDLE_ON_MARIADB = new ConcurrentLinkedQueue<>();

    public static EmptyDatabase on(Server server) throws IOException, SQLException {
        return switch (server) {
            case H2 -> onH2();
            case POSTGRESQL -> onPostgres();
            case MARIADB -> onMariaDb();
        };
    }

    private static EmptyDatabase onH2() {
        String name = "filterable_" + UUID.randomUUID();
        return new EmptyDatabase(Server.H2, name, "jdbc:h2:mem:" + name + ";DB_CLOSE_DELAY=-1");
    }

    private static EmptyDatabase onPostgres() throws IOException, SQLException {
        String serverUrl = Server.POSTGRESQL.administrationUrl();
        String name = IDLE_ON_POSTGRES.poll();
        if (name == null) {
            name = newName();
            execute(serverUrl, "drop database if exists " + name, "create database " + name);
        }
        String url = withDatabase(serverUrl, name);
        execute(url, "drop schema if exists " + POSTGRES_SCHEMA + " cascade", "create schema " + POSTGRES_SCHEMA);
        return new EmptyDatabase(
                Server.POSTGRESQL, name, url + (url.contains("?") ? "&" : "?") + "currentSchema=" + POSTGRES_SCHEMA);
    }

    private static EmptyDatabase onMariaDb() throws IOException, SQLException {
        String serverUrl = Server.MARIADB.administrationUrl();
        String idle = IDLE_ON_MARIADB.poll();
        String name = idle != null ? idle : newName();
        execute(
                serverUrl,
                "drop database if exists " + name,
                "create database " + name + " collate utf8mb4_general_ci");
        return new EmptyDatabase(Server.MARIADB, name, withDatabase(serverUrl, name));
    }

    private static String newName() {
        return "filterable_" + CREATED.incrementAndGet() + "_test";
    }

    private static String withDatabase(String url, String name) {
        return url.replaceFirst("(//[^/]*/)[^?]*", "$1" + name);
    }

    private static void execute(String url, String... statements) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }

    @Override
    public void close() {
        if (server == Server.POSTGRESQL) {
            IDLE_ON_POSTGRES.add(name);
        } else if (server == Server.MARIADB) {
            IDLE_ON_MARIADB.add(name);
        }
    }
}
