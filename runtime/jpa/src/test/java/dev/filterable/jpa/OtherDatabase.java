package dev.filterable.jpa;

import dev.filterable.jpa.model.Rows;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.cfg.Configuration;
import org.hibernate.dialect.MySQLDialect;

/**
 * The databases and drivers beyond those of {@link Server}. Those on the portable path compare text by code point, so
 * that memory is their oracle for text too.
 */
public enum OtherDatabase {
    HSQLDB,
    SQLITE,
    /** Hibernate's MySQL dialect on a MariaDB that is not recognized. */
    MYSQL_DIALECT,
    /** A scratch database whose JDBC URL is in the system property {@code filterable.test.portable}. */
    NAMED,
    /** MariaDB through MySQL's driver, which is not on the portable path. */
    MYSQL_DRIVER;

    private static final String NAMED_URL = System.getProperty("filterable.test.portable", "");
    private static final Map<OtherDatabase, Store> OPEN = new ConcurrentHashMap<>();

    static boolean hasMariaDb() {
        return Server.available().contains(Server.MARIADB);
    }

    static List<Store> portable() throws IOException, SQLException {
        if (!NAMED_URL.isEmpty()) {
            return List.of(NAMED.store());
        }
        List<Store> stores = new ArrayList<>(List.of(HSQLDB.store(), SQLITE.store()));
        if (hasMariaDb()) {
            stores.add(MYSQL_DIALECT.store());
        }
        return stores;
    }

    synchronized Store store() throws IOException, SQLException {
        if (!OPEN.containsKey(this)) {
            OPEN.put(this, open());
        }
        return OPEN.get(this);
    }

    /** Returns the URL of a new, empty database. */
    public String emptyUrl() throws IOException, SQLException {
        return switch (this) {
            case HSQLDB -> "jdbc:hsqldb:mem:" + UUID.randomUUID() + ";sql.pad_space=false";
            case SQLITE -> {
                Path file = Files.createTempFile("filterable", ".sqlite");
                file.toFile().deleteOnExit();
                yield "jdbc:sqlite:" + file;
            }
            case NAMED -> NAMED_URL;
            case MYSQL_DIALECT, MYSQL_DRIVER -> EmptyDatabase.on(Server.MARIADB).url();
        };
    }

    private Store open() throws IOException, SQLException {
        String url = emptyUrl();
        if (this == MYSQL_DIALECT) {
            execute(url, "alter database collate utf8mb4_nopad_bin");
        }
        try (SessionFactory writer = configuration(url)
                .setProperty(AvailableSettings.HBM2DDL_AUTO, this == NAMED ? "create" : "create-only")
                .buildSessionFactory()) {
            if (this == MYSQL_DRIVER) {
                execute(url, Server.MARIADB.collations());
            }
            writer.inTransaction(session -> rows().all().forEach(session::persist));
        }
        return new Store(name(), rows(), reader(url), this == MYSQL_DRIVER ? JpaBackEnd::of : JpaBackEnd::portable);
    }

    private Rows rows() {
        return this == SQLITE ? new Rows().truncatedTo(ChronoUnit.MILLIS) : new Rows();
    }

    /** The rows are written by MariaDB's own driver and dialect, since MySQL's cannot store JSON or microseconds there. */
    private Configuration reader(String url) throws SQLException {
        if (this == MYSQL_DRIVER) {
            return configuration(throughMySqlDriver(url));
        }
        Configuration reader = configuration(url);
        if (this == MYSQL_DIALECT) {
            String binary = url + "&maxPoolSize=4&minPoolSize=1&connectionCollation=utf8mb4_nopad_bin";
            reader.getProperties().put(AvailableSettings.JAKARTA_NON_JTA_DATASOURCE, new DisguisedMariaDb(binary));
            reader.setProperty(AvailableSettings.DIALECT, MySQLDialect.class.getName());
        }
        return reader;
    }

    static String throughMySqlDriver(String mariaDbUrl) {
        return mariaDbUrl.replace("jdbc:mariadb:", "jdbc:mysql:");
    }

    private Configuration configuration(String url) {
        Configuration configuration = new Configuration().setProperty(AvailableSettings.JAKARTA_JDBC_URL, url);
        if (this == MYSQL_DIALECT || this == MYSQL_DRIVER) {
            // As MySQL's dialect maps them.
            configuration.setProperty(AvailableSettings.PREFERRED_UUID_JDBC_TYPE, "BINARY");
        }
        Rows.ENTITIES.forEach(configuration::addAnnotatedClass);
        return configuration;
    }

    static void execute(String url, String... statements) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }
}
