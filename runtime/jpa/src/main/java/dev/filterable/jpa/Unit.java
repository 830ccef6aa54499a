package dev.filterable.jpa;

import dev.filterable.jpa.internal.mapping.Tables;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.H2;
import dev.filterable.jpa.internal.sql.MariaDb;
import dev.filterable.jpa.internal.sql.Postgres;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import org.hibernate.Session;
import org.hibernate.dialect.H2Dialect;
import org.hibernate.dialect.MariaDBDialect;
import org.hibernate.dialect.PostgreSQLDialect;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;

/** What stays the same for all requests to one persistence unit. */
record Unit(
        EntityManagerFactory factory, HibernateCriteriaBuilder builder, Database database, Tables tables, Plans plans) {

    static Unit of(EntityManagerFactory factory) {
        SessionFactoryImplementor hibernate = factory.unwrap(SessionFactoryImplementor.class);
        return new Unit(
                factory,
                (HibernateCriteriaBuilder) factory.getCriteriaBuilder(),
                database(factory, hibernate.getJdbcServices().getDialect()),
                new Tables(hibernate.getMappingMetamodel()),
                new Plans());
    }

    private static Database database(EntityManagerFactory factory, Object dialect) {
        if (dialect instanceof PostgreSQLDialect) {
            return new Postgres();
        } else if (dialect instanceof MariaDBDialect) {
            return new MariaDb();
        } else if (dialect instanceof H2Dialect) {
            try (EntityManager entityManager = factory.createEntityManager()) {
                return entityManager.unwrap(Session.class).doReturningWork(H2::prepare);
            }
        }
        throw new IllegalArgumentException("Filterable runs filters on H2, PostgreSQL and MariaDB, but Hibernate uses "
                + dialect.getClass().getName() + " here. Other databases would give other rows.");
    }
}
