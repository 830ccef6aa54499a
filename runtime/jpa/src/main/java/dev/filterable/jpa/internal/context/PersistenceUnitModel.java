package dev.filterable.jpa.internal.context;

import dev.filterable.ValueType;
import dev.filterable.jpa.internal.fragment.IpColumnContent;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.mapping.Tables;
import dev.filterable.jpa.internal.plan.PlanCache;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.H2;
import dev.filterable.jpa.internal.sql.H2Aliases;
import dev.filterable.jpa.internal.sql.MariaDb;
import dev.filterable.jpa.internal.sql.Postgres;
import dev.filterable.jpa.internal.value.Conversion;
import jakarta.persistence.EntityManagerFactory;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.TimeZone;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.hibernate.dialect.H2Dialect;
import org.hibernate.dialect.MariaDBDialect;
import org.hibernate.dialect.PostgreSQLDialect;
import org.hibernate.engine.jdbc.connections.spi.JdbcConnectionAccess;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.jspecify.annotations.Nullable;

/** What stays the same for all requests to one persistence unit. Making it opens no session, so it needs no tenant. */
public final class PersistenceUnitModel {
    private final EntityManagerFactory factory;
    private final Function<Object, @Nullable IpColumnContent> ipContents;
    private final boolean definesFilters;
    private final @Nullable TimeZone jdbcTimeZone;
    private final HibernateCriteriaBuilder builder;
    private final Tables tables;
    private final PlanCache plans;
    private final Database database;
    private final Map<Column, Conversion> conversions = new ConcurrentHashMap<>();
    private @Nullable String h2Qualifier;

    /** The function tells what an {@code IpColumn} converter stores, and returns null for other converters. */
    public PersistenceUnitModel(EntityManagerFactory factory, Function<Object, @Nullable IpColumnContent> ipContents) {
        this.factory = factory;
        this.ipContents = ipContents;
        SessionFactoryImplementor hibernate = factory.unwrap(SessionFactoryImplementor.class);
        this.definesFilters = !hibernate.getDefinedFilterNames().isEmpty();
        this.jdbcTimeZone = hibernate.getSessionFactoryOptions().getJdbcTimeZone();
        this.builder = (HibernateCriteriaBuilder) factory.getCriteriaBuilder();
        this.tables = new Tables(hibernate);
        this.plans = new PlanCache(factory.getProperties());
        Object dialect = hibernate.getJdbcServices().getDialect();
        if (dialect instanceof PostgreSQLDialect) {
            database = new Postgres();
        } else if (dialect instanceof MariaDBDialect) {
            database = new MariaDb();
        } else if (dialect instanceof H2Dialect) {
            String qualifier = declareH2Functions(hibernate.getJdbcServices().getBootstrapJdbcConnectionAccess());
            h2Qualifier = qualifier;
            database = new H2(() -> qualifier);
        } else {
            throw new IllegalArgumentException(
                    "Filterable runs filters on H2, PostgreSQL and MariaDB, but Hibernate uses "
                            + dialect.getClass().getName() + " here. Other databases would give other rows.");
        }
    }

    /** Returns the functions' qualifier, or null if they could not be declared. The first pattern then tries again. */
    static @Nullable String declareH2Functions(JdbcConnectionAccess connections) {
        try {
            Connection connection = connections.obtainConnection();
            try {
                return H2Aliases.declare(connection);
            } finally {
                connections.releaseConnection(connection);
            }
        } catch (SQLException | RuntimeException noConnectionWithoutTenant) {
            return null;
        }
    }

    public EntityManagerFactory factory() {
        return factory;
    }

    boolean definesFilters() {
        return definesFilters;
    }

    /** Returns the setting {@code hibernate.jdbc.time_zone}. */
    public @Nullable TimeZone jdbcTimeZone() {
        return jdbcTimeZone;
    }

    public HibernateCriteriaBuilder builder() {
        return builder;
    }

    public Tables tables() {
        return tables;
    }

    public PlanCache plans() {
        return plans;
    }

    public Database database() {
        return database;
    }

    /** Returns the qualifier of H2's pattern functions, if they were there at start-up. */
    @Nullable
    String h2Qualifier() {
        return h2Qualifier;
    }

    /** Returns what a column holds if it is mapped with {@code IpColumn}, and otherwise null. */
    public @Nullable IpColumnContent ipContentOf(Column column) {
        Object converter = column.converterBean();
        return converter == null ? null : ipContents.apply(converter);
    }

    /** Returns what the converters between a field and its column do. They are tried once, and then remembered. */
    public Conversion conversion(ValueType<?> type, Column column) {
        Conversion known = conversions.get(column);
        if (known == null || known.type() != type) {
            known = new Conversion(type, column);
            conversions.put(column, known);
        }
        return known;
    }
}
