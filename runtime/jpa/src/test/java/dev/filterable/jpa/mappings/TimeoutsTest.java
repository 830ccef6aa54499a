package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.InvalidFilterException;
import dev.filterable.Problem;
import dev.filterable.Schema;
import dev.filterable.annotation.FilterIgnore;
import dev.filterable.jpa.RowCondition;
import dev.filterable.jpa.Server;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.LockTimeoutException;
import jakarta.persistence.QueryTimeoutException;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Subquery;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hibernate.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The timeout covers every statement, loosens no tighter limit, and blames the caller only for work that was asked for. */
class TimeoutsTest {
    private static final Schema<Report> REPORTS = TimeoutsTest_ReportFilters.schema();

    /** Long enough for the tests to fail by hanging, if it were the limit that ended a statement. */
    private static final Duration LOOSE = Duration.ofHours(1);

    private static final RowCondition<Report> ENDLESS = (report, query, cb) -> {
        Subquery<Long> product = query.subquery(Long.class);
        Expression<Long> sum = report.get("id");
        for (int i = 0; i < 8; i++) {
            sum = cb.sum(sum, product.from(Report.class).get("id"));
        }
        return cb.gt(product.select(cb.max(sum)), 0);
    };

    @Entity(name = "Report")
    @Filterable
    static class Report {
        @Id
        long id;

        String title;

        @ElementCollection
        Set<String> readers;

        @FilterIgnore
        @ElementCollection(fetch = FetchType.EAGER)
        Set<String> stamps;
    }

    static List<Server> serversThatLockTables() {
        return Server.available().stream().filter(server -> server != Server.H2).toList();
    }

    private static Application start(Application application) throws SQLException {
        application.start(Report.class);
        application.sql(IntStream.rangeClosed(1, 40)
                .mapToObj(id -> "insert into Report (id) values (" + id + ")")
                .toArray(String[]::new));
        return application;
    }

    private static void assertTooSlow(Runnable request) {
        assertThatThrownBy(request::run).isInstanceOfSatisfying(InvalidFilterException.class, e -> assertThat(
                        e.problems().get(0).code())
                .isEqualTo(Problem.Code.TOO_EXPENSIVE));
    }

    private static void listEndlessly(Application application, EntityManager entityManager) {
        application
                .jpa
                .withTimeout(LOOSE)
                .list(TimeoutsTest_ReportFilters.parse(Dialect.AWX, ""), ENDLESS, entityManager);
    }

    @OnEachServer
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aTighterLimitOfTheTransactionOrOfJpaStillApplies(Server server) throws Exception {
        try (Application application = start(new Application(server))) {
            // The first request loads many classes, which on a busy machine could use up the transaction's time.
            assertThat(application.found(REPORTS, "id=1")).isEqualTo("1");
            try (Session session = application.factory.openSession()) {
                session.getTransaction().setTimeout(2);
                session.beginTransaction();
                assertTooSlow(() -> listEndlessly(application, session));
                session.getTransaction().rollback();
            }
            try (Session session = application.factory.openSession()) {
                session.setProperty("jakarta.persistence.query.timeout", 1000);
                assertTooSlow(() -> listEndlessly(application, session));
            }
        }
    }

    @OnEachServer
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aTighterLimitOfTheDatabaseStillApplies(Server server) throws Exception {
        try (Application application = start(new Application(server));
                Session session = application.factory.openSession()) {
            session.beginTransaction();
            String limit =
                    switch (server) {
                        case H2 -> "set query_timeout 500";
                        case POSTGRESQL -> "set statement_timeout = 500";
                        case MARIADB -> "set max_statement_time = 0.5";
                    };
            session.doWork(connection -> execute(connection, limit));
            assertTooSlow(() -> listEndlessly(application, session));
            session.getTransaction().rollback();
        }
    }

    @ParameterizedTest(name = "on {0}")
    @MethodSource("serversThatLockTables")
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aLockedTableEndsTheRequestAndIsNotTheCallersFault(Server server) throws Exception {
        try (Application application = start(new Application(server))) {
            application.jpa = application.jpa.withTimeout(Duration.ofSeconds(1));
            // The first request for a title also asks for that column's type.
            assertWaitIsReported(application, "Report", "title=a", false, QueryTimeoutException.class);
            assertWaitIsReported(application, "Report", "id__gt=1", false, LockTimeoutException.class);
            assertWaitIsReported(application, "Report", "", true, LockTimeoutException.class);
            assertWaitIsReported(application, "Report_stamps", "", false, LockTimeoutException.class);
            assertWaitIsReported(application, "Report_readers", "", true, QueryTimeoutException.class);
            assertThat(application.found(REPORTS, "id=1")).isEqualTo("1");
        }
    }

    private static void assertWaitIsReported(
            Application application, String table, String rawQuery, boolean inTransaction, Class<?> as)
            throws SQLException {
        try (Connection locker = application.connect();
                Session session = application.factory.openSession()) {
            locker.setAutoCommit(false);
            execute(locker, "lock table " + table + (application.server == Server.MARIADB ? " write" : ""));
            if (inTransaction) {
                session.beginTransaction();
            }
            assertThatThrownBy(() ->
                            application.jpa.list(TimeoutsTest_ReportFilters.parse(Dialect.AWX, rawQuery), session))
                    .as("with %s locked", table)
                    .isInstanceOf(as);
            if (inTransaction) {
                session.getTransaction().rollback();
            }
        }
    }

    @Test
    void aTimeoutOnPostgresLeavesTheTransactionAborted() throws Exception {
        try (Application application = start(new Application(Server.POSTGRESQL));
                Session session = application.factory.openSession()) {
            session.beginTransaction();
            assertTooSlow(() -> application
                    .jpa
                    .withTimeout(Duration.ofSeconds(1))
                    .list(TimeoutsTest_ReportFilters.parse(Dialect.AWX, ""), ENDLESS, session));
            assertThatThrownBy(() -> session.doWork(connection -> execute(connection, "select 1")))
                    .hasStackTraceContaining("transaction is aborted");
            session.getTransaction().rollback();
        }
    }

    @Test
    void theApplicationsOwnStatementsAreNotLimited() throws Exception {
        try (Application application = start(new Application(Server.POSTGRESQL));
                Session session = application.factory.openSession()) {
            application
                    .jpa
                    .withTimeout(Duration.ofSeconds(1))
                    .list(TimeoutsTest_ReportFilters.parse(Dialect.AWX, ""), session);
            assertThat(session.createNativeQuery("select 7 from pg_sleep(1.5)", Integer.class)
                            .getSingleResult())
                    .isEqualTo(7);
        }
    }

    private static void execute(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
