package dev.filterable.benchmarks.database;

import dev.filterable.ResultPage;
import dev.filterable.jpa.JpaBackEnd;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Query;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.cfg.Configuration;
import org.hibernate.jpa.SpecHints;

/**
 * Times a page with its total, from the raw query on, against hand-written SQL through the same Hibernate and
 * connection. The two take turns, so that both meet the same state of the machine, and must give the same answer.
 */
public final class DatabaseBenchmark {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);
    private static final Duration WARM_UP = Duration.ofSeconds(5);
    private static final Duration MEASUREMENT = Duration.ofSeconds(4);

    private static final String INDEX_SCANS = "select relname, pg_stat_get_xact_numscans(oid) from pg_class"
            + " where relkind = 'i' and relnamespace = to_regnamespace('" + Data.SCHEMA + "')";

    private final EntityManagerFactory factory;
    private final JpaBackEnd jpa;

    private record Answer(List<Long> ids, long total) {
        static Answer of(List<?> devices, long total) {
            return new Answer(
                    devices.stream().map(device -> ((Device) device).id).toList(), total);
        }
    }

    private record Times(double ours, double experts) {}

    private DatabaseBenchmark(EntityManagerFactory factory) {
        this.factory = factory;
        this.jpa = JpaBackEnd.of(factory).withTimeout(TIMEOUT).withoutRelations();
    }

    /** Runs on an embedded PostgreSQL, or on the one whose JDBC URL is the argument, in a schema of its own. */
    public static void main(String[] args) throws IOException, SQLException {
        if (args.length > 0) {
            run(args[0]);
            return;
        }
        try (EmbeddedPostgres postgres = EmbeddedPostgres.builder()
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("shared_buffers", "1GB")
                .start()) {
            run(postgres.getJdbcUrl("postgres", "postgres"));
        }
    }

    private static void run(String url) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url)) {
            Data.ensure(connection);
        }
        Configuration configuration = new Configuration()
                .addAnnotatedClass(Device.class)
                .addAnnotatedClass(Site.class)
                .addAnnotatedClass(Nic.class)
                .setProperty(
                        AvailableSettings.JAKARTA_JDBC_URL,
                        url + (url.contains("?") ? "&" : "?") + "currentSchema=" + Data.SCHEMA)
                .setProperty(AvailableSettings.POOL_SIZE, "1")
                // As in Spring and Jakarta EE.
                .setProperty(AvailableSettings.CRITERIA_COPY_TREE, "true");
        try (EntityManagerFactory factory = configuration.buildSessionFactory()) {
            new DatabaseBenchmark(factory).report();
        }
    }

    private void report() {
        Scenario.all().forEach(scenario -> time(scenario, WARM_UP));
        System.out.println("| filter | matches | ours, ms | expert, ms | ratio | our indexes | the expert's |");
        System.out.println("|---|--:|--:|--:|--:|---|---|");
        for (Scenario scenario : Scenario.all()) {
            Answer answer = with(entityManager -> ours(scenario, entityManager));
            if (answer.ids().isEmpty() || !answer.equals(with(entityManager -> experts(scenario, entityManager)))) {
                throw new IllegalStateException("The answers to '" + scenario.name() + "' are empty or differ.");
            }
            Times times = time(scenario, MEASUREMENT);
            String ours = indexesUsed(entityManager -> ours(scenario, entityManager));
            String experts = indexesUsed(entityManager -> experts(scenario, entityManager));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,d | %.2f | %.2f | %.2f | %s | %s |%n",
                    scenario.name(),
                    answer.total(),
                    times.ours(),
                    times.experts(),
                    times.ours() / times.experts(),
                    ours,
                    experts.equals(ours) ? "the same" : experts);
        }
    }

    private Answer ours(Scenario scenario, EntityManager entityManager) {
        ResultPage<Device> page = jpa.list(DeviceFilters.parse(scenario.dialect(), scenario.rawQuery()), entityManager);
        return Answer.of(page.rows(), page.total());
    }

    /** The expert too skips the count when the page is not full. */
    private static Answer experts(Scenario scenario, EntityManager entityManager) {
        String from = " from device d " + scenario.expertSql();
        String page = "select d.*" + from + " order by d.id limit " + Scenario.PAGE_SIZE;
        List<?> rows = bind(entityManager.createNativeQuery(page, Device.class), scenario)
                .getResultList();
        return Answer.of(
                rows,
                rows.size() < Scenario.PAGE_SIZE
                        ? rows.size()
                        : (Long) bind(entityManager.createNativeQuery("select count(*)" + from), scenario)
                                .getSingleResult());
    }

    private static Query bind(Query query, Scenario scenario) {
        for (int i = 0; i < scenario.parameters().size(); i++) {
            query.setParameter(i + 1, scenario.parameters().get(i));
        }
        return query.setHint(SpecHints.HINT_SPEC_QUERY_TIMEOUT, (int) TIMEOUT.toMillis());
    }

    private Times time(Scenario scenario, Duration duration) {
        List<Long> ours = new ArrayList<>();
        List<Long> experts = new ArrayList<>();
        long end = System.nanoTime() + duration.toNanos();
        while (System.nanoTime() < end) {
            ours.add(nanos(entityManager -> ours(scenario, entityManager)));
            experts.add(nanos(entityManager -> experts(scenario, entityManager)));
        }
        return new Times(medianMillis(ours), medianMillis(experts));
    }

    private long nanos(Function<EntityManager, Answer> work) {
        long start = System.nanoTime();
        with(work);
        return System.nanoTime() - start;
    }

    private static double medianMillis(List<Long> nanos) {
        return nanos.stream().sorted().toList().get(nanos.size() / 2) / 1e6;
    }

    /** Reads PostgreSQL's own count of each index's scans, before and after the work. */
    private String indexesUsed(Consumer<EntityManager> work) {
        return with(entityManager -> {
            Set<String> before = indexScans(entityManager);
            work.accept(entityManager);
            List<String> used = indexScans(entityManager).stream()
                    .filter(scans -> !before.contains(scans))
                    .map(scans -> scans.substring(0, scans.indexOf('=')).replace("_idx", ""))
                    .toList();
            return used.isEmpty() ? "none" : String.join(", ", used);
        });
    }

    private static Set<String> indexScans(EntityManager entityManager) {
        Set<String> scans = new TreeSet<>();
        for (Object row : entityManager.createNativeQuery(INDEX_SCANS).getResultList()) {
            scans.add(((Object[]) row)[0] + "=" + ((Object[]) row)[1]);
        }
        return scans;
    }

    private <R> R with(Function<EntityManager, R> work) {
        try (EntityManager entityManager = factory.createEntityManager()) {
            entityManager.getTransaction().begin();
            R result = work.apply(entityManager);
            entityManager.getTransaction().rollback();
            return result;
        }
    }
}
