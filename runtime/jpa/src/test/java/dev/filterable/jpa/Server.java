package dev.filterable.jpa;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A database to test on. The system properties {@code filterable.test.postgresql} and {@code filterable.test.mariadb}
 * take the JDBC URL of a server, on which the tests then work in databases of their own.
 */
public enum Server {
    H2("alter table Device alter column description set data type varchar_ignorecase(255)"),
    POSTGRESQL(
            "create collation loose (provider = icu, locale = 'und-u-ks-level1', deterministic = false)",
            "alter table Device alter description type varchar(255) collate loose",
            "alter table Device alter name type varchar(255) collate \"C\"",
            "alter table Site alter name type varchar(255) collate \"C\"",
            "alter table Port alter name type varchar(255) collate \"C\""),
    MARIADB(
            "alter table Device modify name varchar(255) collate utf8mb4_nopad_bin",
            "alter table Site modify name varchar(255) collate utf8mb4_nopad_bin",
            "alter table Port modify name varchar(255) collate utf8mb4_nopad_bin",
            "alter table Device_labels modify labels varchar(255) character set latin1");

    private static String embeddedPostgres;

    private final String collations;

    Server(String... collations) {
        this.collations = String.join(";", collations);
    }

    /** MariaDB is tested only where a server is named. */
    public static List<Server> available() {
        return Stream.of(values())
                .filter(server -> server != MARIADB || !server.namedUrl().isEmpty())
                .toList();
    }

    /** Returns the statements that give each text named {@code name} code-point order, and others a loose collation. */
    String[] collations() {
        return collations.split(";", -1);
    }

    /** Returns the URL by which to create databases on PostgreSQL or MariaDB. */
    String administrationUrl() throws IOException {
        return namedUrl().isEmpty() ? embeddedPostgres() : namedUrl();
    }

    private String namedUrl() {
        return System.getProperty("filterable.test." + name().toLowerCase(Locale.ROOT), "");
    }

    /** It stops when the JVM does. */
    private static synchronized String embeddedPostgres() throws IOException {
        if (embeddedPostgres == null) {
            embeddedPostgres = EmbeddedPostgres.builder()
                    .setServerConfig("listen_addresses", "127.0.0.1")
                    .setLocaleConfig("locale", "C")
                    .start()
                    .getJdbcUrl("postgres", "postgres");
        }
        return embeddedPostgres;
    }
}
