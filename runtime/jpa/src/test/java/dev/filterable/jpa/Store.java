package dev.filterable.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Counting;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.Schema;
import dev.filterable.jpa.model.Device;
import dev.filterable.jpa.model.DeviceFilters;
import dev.filterable.jpa.model.NoteFilters;
import dev.filterable.jpa.model.PortFilters;
import dev.filterable.jpa.model.RegionFilters;
import dev.filterable.jpa.model.RouterFilters;
import dev.filterable.jpa.model.Rows;
import dev.filterable.jpa.model.SiteFilters;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Root;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hibernate.Version;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.cfg.Configuration;
import org.hibernate.resource.jdbc.spi.StatementInspector;

/** The rows in one database, beside the same rows in memory. Tests share it, so they leave its rows alone. */
final class Store {
    static final List<Schema<?>> SCHEMAS = List.of(
            DeviceFilters.schema(),
            RouterFilters.schema(),
            SiteFilters.schema(),
            RegionFilters.schema(),
            PortFilters.schema(),
            NoteFilters.schema());

    private static final Map<Server, Store> OPEN = new EnumMap<>(Server.class);

    final Server server;
    private final String url;
    private final String name;
    final Rows rows;
    final EntityManagerFactory factory;
    final JpaBackEnd jpa;

    @SuppressWarnings("ThreadLocalUsage") // A store lives as long as the JVM.
    private final ThreadLocal<List<String>> statements = ThreadLocal.withInitial(ArrayList::new);

    private Store(Server server) throws IOException, SQLException {
        this.server = server;
        this.name = server.name();
        this.rows = new Rows();
        this.url = EmptyDatabase.on(server).url();
        String hibernate = Version.getVersionString();
        assertThat(hibernate)
                .as("the Hibernate that the build asks for")
                .isEqualTo(System.getProperty("filterable.test.hibernate", hibernate));
        Configuration configuration = configuration()
                .setProperty(AvailableSettings.HBM2DDL_AUTO, "create-only")
                .setProperty(AvailableSettings.HBM2DDL_HALT_ON_ERROR, "true")
                // As in Spring and Jakarta EE.
                .setProperty(AvailableSettings.CRITERIA_COPY_TREE, "true");
        configuration.getProperties().put(AvailableSettings.STATEMENT_INSPECTOR, (StatementInspector) this::record);

        factory = configuration.buildSessionFactory();
        try (EntityManager entityManager = factory.createEntityManager()) {
            entityManager.getTransaction().begin();
            for (String statement : server.collations()) {
                entityManager.createNativeQuery(statement).executeUpdate();
            }
            new Rows().all().forEach(entityManager::persist);
            entityManager.getTransaction().commit();
        }
        // The tests of large requests go up to the limits on a request, past the default limit on a statement.
        jpa = JpaBackEnd.of(factory).withTimeout(Duration.ofSeconds(60)).withMaxStatementCost(0);
    }

    /** Reads rows that an {@link OtherDatabase} has written. It has no {@link #server}. */
    Store(String name, Rows rows, Configuration reader, Function<EntityManagerFactory, JpaBackEnd> backEnd) {
        this.server = null;
        this.name = name;
        this.rows = rows;
        this.url = reader.getProperty(AvailableSettings.JAKARTA_JDBC_URL);
        reader.getProperties().put(AvailableSettings.STATEMENT_INSPECTOR, (StatementInspector) this::record);
        factory = reader.buildSessionFactory();
        jpa = backEnd.apply(factory).withTimeout(Duration.ofSeconds(60));
    }

    static synchronized List<Store> all() throws IOException, SQLException {
        for (Server server : Server.available()) {
            if (!OPEN.containsKey(server)) {
                OPEN.put(server, new Store(server));
            }
        }
        return List.copyOf(OPEN.values());
    }

    /** Returns the start of a configuration for a session factory on these rows. */
    Configuration configuration() {
        Configuration configuration = new Configuration().setProperty(AvailableSettings.JAKARTA_JDBC_URL, url);
        Rows.ENTITIES.forEach(configuration::addAnnotatedClass);
        return configuration;
    }

    /** Returns the fields on which {@link RefusalTest} expects refusals. */
    Set<Field<?, ?>> refusedFields() {
        return server == Server.POSTGRESQL
                ? Set.of(NoteFilters.SEALED, NoteFilters.LENGTH)
                : Set.of(NoteFilters.SEALED, NoteFilters.LENGTH, NoteFilters.ORIGIN, NoteFilters.RELAY);
    }

    private String record(String sql) {
        statements().add(sql);
        return sql;
    }

    /** Returns this thread's statements since its last call of {@link #with}. */
    List<String> statements() {
        return statements.get();
    }

    <R> R with(Function<EntityManager, R> work) {
        statements().clear();
        try (EntityManager entityManager = factory.createEntityManager()) {
            return work.apply(entityManager);
        }
    }

    <T> ResultPage<T> list(ListQuery<T> query) {
        return list(jpa.withoutRelations(), query);
    }

    <T> ResultPage<T> list(JpaBackEnd backEnd, ListQuery<T> query) {
        return with(entityManager -> backEnd.list(query, entityManager));
    }

    /** Demands the same rows in the same order as from memory, and returns how many there are. */
    <T> int assertAgrees(ListQuery<T> query) {
        ResultPage<T> expected = InMemory.list(query, rows.of(query.schema().rowType()));
        String shown = String.format(Locale.ROOT, "%.3000s", query);
        ResultPage<T> actual;
        try {
            actual = list(query);
        } catch (RuntimeException failure) {
            throw new AssertionError(shown, failure);
        }
        assertThat(ids(actual.rows())).as("%s", shown).isEqualTo(ids(expected.rows()));
        assertThat(actual.hasNext()).as("more after %s", shown).isEqualTo(expected.hasNext());
        if (query.counting() != Counting.NONE) {
            assertThat(actual.total()).as("total of %s", shown).isEqualTo(expected.total());
        }
        return expected.rows().size();
    }

    /** Checks a filter as a predicate in a query of one's own, and returns how many devices it keeps. */
    int assertAgrees(Filter<Device> filter) {
        List<Long> expected = rows.of(Device.class).stream()
                .filter(InMemory.predicate(filter))
                .map(Device::getId)
                .toList();
        CriteriaQuery<Long> criteria = factory.getCriteriaBuilder().createQuery(Long.class);
        Root<Device> device = criteria.from(Device.class);
        criteria.select(device.get("id")).where(jpa.predicate(filter, device, criteria));
        List<Long> actual =
                with(entityManager -> entityManager.createQuery(criteria).getResultList());
        assertThat(actual.stream().sorted()).as("%.3000s", filter).isEqualTo(expected);
        return expected.size();
    }

    static List<String> ids(List<?> rows) {
        return rows.stream().map(String::valueOf).toList();
    }

    @Override
    public String toString() {
        return name;
    }
}
