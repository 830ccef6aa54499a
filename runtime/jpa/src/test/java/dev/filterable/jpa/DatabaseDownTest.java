package dev.filterable.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Condition;
import dev.filterable.ListQuery;
import dev.filterable.jpa.model.Rows;
import dev.filterable.jpa.model.Tag;
import dev.filterable.jpa.model.TagFilters;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.criteria.CriteriaQuery;
import java.lang.reflect.Proxy;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sql.DataSource;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.cfg.Configuration;
import org.hibernate.dialect.MySQLDialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** With MySQL's dialect only the server can say which database it is, and it may be down at start-up. */
class DatabaseDownTest {
    private static final ListQuery<Tag> BY_PATTERN = ListQuery.of(
            TagFilters.schema(), TagFilters.SLUG.matches(new Condition.Regex("-[12]$", false, false, false)));

    private final AtomicBoolean up = new AtomicBoolean();

    @Test
    @EnabledIf("dev.filterable.jpa.OtherDatabase#hasMariaDb")
    void mariaDbIsRecognizedByTheFirstRequest() throws Exception {
        String url = OtherDatabase.MYSQL_DRIVER.store().configuration().getProperty(AvailableSettings.JAKARTA_JDBC_URL);
        try (EntityManagerFactory factory = startWhileDown(url)) {
            JpaBackEnd jpa = JpaBackEnd.of(factory);
            up.set(true);
            CriteriaQuery<Tag> criteria = factory.getCriteriaBuilder().createQuery(Tag.class);
            criteria.where(jpa.predicate(BY_PATTERN, criteria.from(Tag.class), criteria));
            try (EntityManager entityManager = factory.createEntityManager()) {
                assertThat(Store.ids(entityManager.createQuery(criteria).getResultList()))
                        .containsExactlyInAnyOrder("1", "2");
            }
        }
    }

    @Test
    void anotherDatabaseIsReportedByTheFirstListAndChecksNoKeys() {
        try (EntityManagerFactory factory = startWhileDown("jdbc:h2:mem:notMariaDb")) {
            JpaBackEnd jpa = JpaBackEnd.of(factory);
            up.set(true);
            try (EntityManager entityManager = factory.createEntityManager()) {
                assertThat(jpa.keys(entityManager).existing(TagFilters.schema(), TagFilters.SLUG, Set.of("any")))
                        .containsExactly("any");
                assertThatThrownBy(() -> jpa.list(BY_PATTERN, entityManager))
                        .hasMessageContaining("filterable.jpa.portable=true");
            }
        }
    }

    private EntityManagerFactory startWhileDown(String url) {
        Object dataSource = Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {DataSource.class}, (proxy, method, arguments) -> {
                    if (!method.getName().equals("getConnection")) {
                        return method.invoke(url, arguments);
                    } else if (!up.get()) {
                        throw new SQLException("Connection refused", "08001");
                    }
                    return DriverManager.getConnection(url);
                });
        Configuration configuration = new Configuration()
                .setProperty(AvailableSettings.DIALECT, MySQLDialect.class.getName())
                .setProperty(AvailableSettings.ALLOW_METADATA_ON_BOOT, "false");
        configuration.getProperties().put(AvailableSettings.JAKARTA_NON_JTA_DATASOURCE, dataSource);
        Rows.ENTITIES.forEach(configuration::addAnnotatedClass);
        return configuration.buildSessionFactory();
    }
}
