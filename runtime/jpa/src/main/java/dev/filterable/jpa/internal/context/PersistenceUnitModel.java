package dev.filterable.jpa.internal.context;

import dev.filterable.ValueType;
import dev.filterable.jpa.internal.fragment.IpColumnContent;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.mapping.Tables;
import dev.filterable.jpa.internal.plan.PlanCache;
import dev.filterable.jpa.internal.value.Conversion;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceException;
import java.util.Map;
import java.util.TimeZone;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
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
    private final DatabaseRecognizer databases;
    private final Map<Column, Conversion> conversions = new ConcurrentHashMap<>();

    /**
     * Reads the unit's model.
     *
     * @param ipContents tells what an {@code IpColumn} converter stores, and returns null for other converters
     * @param portable whether a database other than the three gets portable SQL, rather than an error
     */
    public PersistenceUnitModel(
            EntityManagerFactory factory, Function<Object, @Nullable IpColumnContent> ipContents, boolean portable) {
        this.factory = factory;
        this.ipContents = ipContents;
        SessionFactoryImplementor hibernate = hibernateOf(factory);
        this.definesFilters = !hibernate.getDefinedFilterNames().isEmpty();
        this.jdbcTimeZone = hibernate.getSessionFactoryOptions().getJdbcTimeZone();
        this.builder = (HibernateCriteriaBuilder) factory.getCriteriaBuilder();
        this.tables = new Tables(hibernate);
        this.plans = new PlanCache(factory.getProperties());
        this.databases = new DatabaseRecognizer(hibernate, portable);
    }

    private static SessionFactoryImplementor hibernateOf(EntityManagerFactory factory) {
        try {
            return factory.unwrap(SessionFactoryImplementor.class);
        } catch (PersistenceException anotherProvider) {
            throw new IllegalArgumentException(
                    "filterable-jpa works with Hibernate, but this EntityManagerFactory is of another JPA provider. Use"
                            + " Hibernate, or list the rows with InMemory.",
                    anotherProvider);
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

    public DatabaseRecognizer databases() {
        return databases;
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
