package dev.filterable.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Condition;
import dev.filterable.Filter;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.jpa.internal.context.HibernateVersion;
import dev.filterable.jpa.model.Rows;
import dev.filterable.jpa.model.Tag;
import dev.filterable.jpa.model.TagFilters;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.cfg.Configuration;
import org.junit.jupiter.api.Test;

class StartTest {

    @Test
    void anotherDatabaseIsRefused() {
        Configuration mySql = configuration("jdbc:h2:mem:other")
                .setProperty(AvailableSettings.DIALECT, "org.hibernate.dialect.MySQLDialect");
        try (EntityManagerFactory factory = mySql.buildSessionFactory()) {
            assertThatThrownBy(() -> JpaBackEnd.of(factory))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContainingAll(
                            "H2, PostgreSQL and MariaDB", "MySQLDialect", "filterable.jpa.portable=true");
        }
    }

    @Test
    void anotherVersionOfHibernateIsRefused() {
        for (String version : List.of("6.5.3.Final", "5.6.15.Final", "8.0.0.Beta1", "6.60.0")) {
            assertThatThrownBy(() -> HibernateVersion.require(version))
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContainingAll("Hibernate 6.6 and 7", version);
        }
        assertThatCode(() -> List.of("6.6.0.Final", "7.0.10.Final", "7.12.0.CR1", "[WORKING]")
                        .forEach(HibernateVersion::require))
                .doesNotThrowAnyException();
    }

    @Test
    void withoutAnAdministratorH2RefusesPatternsAlone() throws SQLException {
        String url = "jdbc:h2:mem:restricted";
        try (Connection administrator = DriverManager.getConnection(url);
                Statement statement = administrator.createStatement()) {
            statement.execute("create table Tag (id bigint, uid uuid, tenant int, slug varchar)");
            statement.execute("insert into Tag values (1, null, 0, 'Red')");
            statement.execute("create user reader password ''");
            statement.execute("grant select on Tag to reader");
            try (EntityManagerFactory factory =
                            configuration(url + ";USER=reader").buildSessionFactory();
                    EntityManager entityManager = factory.createEntityManager()) {
                JpaBackEnd jpa = JpaBackEnd.of(factory);
                ListQuery<Tag> plain = ListQuery.of(TagFilters.schema(), TagFilters.SLUG.icontains("rE"));
                assertThat(jpa.list(plain, entityManager).total()).isEqualTo(1);

                Filter<Tag> regex = TagFilters.SLUG.matches(new Condition.Regex("^R", false, false, false));
                assertThatThrownBy(() -> jpa.list(plain.withFilter(regex), entityManager))
                        .isInstanceOf(InvalidFilterException.class)
                        .hasMessageContainingAll("'regex' on 'slug'", "administrator");
            }
        }
    }

    private static Configuration configuration(String url) {
        Configuration configuration = new Configuration().setProperty(AvailableSettings.JAKARTA_JDBC_URL, url);
        Rows.ENTITIES.forEach(configuration::addAnnotatedClass);
        return configuration;
    }
}
