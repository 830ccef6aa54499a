package dev.filterable.jpa.internal.context;

import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.H2;
import dev.filterable.jpa.internal.sql.H2Aliases;
import dev.filterable.jpa.internal.sql.MariaDb;
import dev.filterable.jpa.internal.sql.Portable;
import dev.filterable.jpa.internal.sql.Postgres;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.sql.Connection;
import java.sql.SQLException;
import org.hibernate.Session;
import org.hibernate.dialect.Dialect;
import org.hibernate.dialect.H2Dialect;
import org.hibernate.dialect.MariaDBDialect;
import org.hibernate.dialect.MySQLDialect;
import org.hibernate.dialect.PostgreSQLDialect;
import org.hibernate.engine.jdbc.connections.spi.JdbcConnectionAccess;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.jdbc.ReturningWork;
import org.jspecify.annotations.Nullable;

/**
 * Finds out which database a persistence unit runs on. Hibernate's dialect tells, except that MySQL's driver reports
 * MariaDB as MySQL. For those two the server is asked: at start-up, or by the first call if it was not reachable then.
 */
public final class DatabaseRecognizer {
    private final EntityManagerFactory factory;
    private final Dialect dialect;
    private final boolean portable;
    private final @Nullable String h2Qualifier;

    /** Null until the server has been asked, and for a database that is not supported. */
    private volatile @Nullable Database database;

    private volatile boolean recognized;

    DatabaseRecognizer(SessionFactoryImplementor factory, boolean portable) {
        this.factory = factory;
        this.dialect = factory.getJdbcServices().getDialect();
        this.portable = portable;
        JdbcConnectionAccess connections = factory.getJdbcServices().getBootstrapJdbcConnectionAccess();
        this.h2Qualifier = dialect instanceof H2Dialect ? declareH2Functions(connections) : null;
        String version = dialect instanceof MySQLDialect ? ifReachable(connections, DatabaseRecognizer::versionOf) : "";
        if (version != null) {
            recognize(version);
            require(null);
        }
    }

    /** Tells whether filters can run here, and asks the server through the entity manager if that is still open. */
    public boolean isSupported(@Nullable EntityManager entityManager) {
        if (!recognized && entityManager != null) {
            recognize(versionThrough(entityManager));
        } else if (!recognized) {
            try (EntityManager own = factory.createEntityManager()) {
                recognize(versionThrough(own));
            }
        }
        return database != null;
    }

    Database require(@Nullable EntityManager entityManager) {
        Database known = isSupported(entityManager) ? database : null;
        if (known == null) {
            throw new IllegalArgumentException("Filterable runs exact filters on H2, PostgreSQL and MariaDB, but"
                    + " Hibernate uses " + dialect.getClass().getName() + " here. To run them on this database, with"
                    + " text compared by each column's collation, set filterable.jpa.portable=true. If your own code"
                    + " creates the JpaBackEnd or the JpaLists, create it with the method portable instead.");
        }
        return known;
    }

    private void recognize(String version) {
        if (dialect instanceof PostgreSQLDialect) {
            database = new Postgres();
        } else if (dialect instanceof MariaDBDialect || version.contains("MariaDB")) {
            database = new MariaDb(dialect, version);
        } else if (dialect instanceof H2Dialect) {
            database = new H2(this::h2Qualifier);
        } else if (portable) {
            database = Portable.of(dialect);
        }
        recognized = true;
    }

    private static String versionThrough(EntityManager entityManager) {
        return entityManager.unwrap(Session.class).doReturningWork(DatabaseRecognizer::versionOf);
    }

    private static String versionOf(Connection connection) throws SQLException {
        return connection.getMetaData().getDatabaseProductVersion();
    }

    /** Returns the qualifier of H2's pattern functions, if they were there at start-up. */
    @Nullable
    String h2Qualifier() {
        return h2Qualifier;
    }

    /** Returns the functions' qualifier, or null if they could not be declared. The first pattern then tries again. */
    static @Nullable String declareH2Functions(JdbcConnectionAccess connections) {
        return ifReachable(connections, H2Aliases::declare);
    }

    private static @Nullable String ifReachable(
            JdbcConnectionAccess connections, ReturningWork<@Nullable String> work) {
        try {
            Connection connection = connections.obtainConnection();
            try {
                return work.execute(connection);
            } finally {
                connections.releaseConnection(connection);
            }
        } catch (SQLException | RuntimeException downOrNeedsTenant) {
            return null;
        }
    }
}
