package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.filterable.Condition;
import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.jpa.JpaBackEnd;
import dev.filterable.jpa.Server;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.criteria.CriteriaQuery;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hibernate.Session;
import org.junit.jupiter.api.Test;

/** The default limit on the cost of a statement keeps a PostgreSQL backend within 150 MB. */
class StatementCostTest {
    private static final int MOST_MEGABYTES = 150;

    @Entity(name = "Hall")
    @Filterable(regex = true)
    static class Hall {
        @Id
        long id;

        String name;

        @OneToMany(mappedBy = "hall")
        List<Stand> stands;

        @ManyToMany(mappedBy = "visits")
        Set<Stand> visitors;
    }

    @Entity(name = "Stand")
    @Filterable
    static class Stand {
        @Id
        long id;

        String name;

        @ManyToOne
        Hall hall;

        @ManyToMany
        Set<Hall> visits;
    }

    private static ListQuery<Hall> terms(String path, int count) {
        String filter = IntStream.range(0, count)
                .mapToObj(i -> "(" + path + ":ne('a" + i + "')+or+id:1)")
                .collect(Collectors.joining("+and+"));
        return StatementCostTest_HallFilters.parse(Dialect.BLUECAT, "filter=" + filter);
    }

    private static Application start(Server server) throws Exception {
        Application application = Application.of(server, Hall.class, Stand.class);
        application.sql(
                "insert into Hall (id, name) values (1, 'a'), (2, 'b')",
                "insert into Stand (id, hall_id) values (1, 1)");
        return application;
    }

    @OnEachServer
    void aStatementPastTheLimitIsNeverSent(Server server) throws Exception {
        try (Application application = start(server)) {
            ListQuery<Hall> query = terms("stands.hall.stands.hall.stands.hall.name", 500);
            assertThatThrownBy(() -> application.list(query))
                    .isInstanceOfSatisfying(
                            InvalidFilterException.class,
                            e -> assertThat(e.problems().get(0).code()).isEqualTo(Problem.Code.TOO_EXPENSIVE))
                    .hasMessageContainingAll("limit of 10000", "fewer tests through relations");
            assertThat(application.statements).isEmpty();

            assertThat(Application.keys(application.list(terms("stands.name", 10))))
                    .startsWith("1");
            application.jpa = application.jpa.withMaxStatementCost(50);
            assertThatThrownBy(() -> application.list(terms("stands.name", 10))).hasMessageContaining("limit of 50");
        }
    }

    @Test
    void theLargestAcceptedStatementsStayWithinTheMemory() throws Exception {
        try (Application application = start(Server.POSTGRESQL)) {
            JpaBackEnd plain = application.jpa;
            JpaBackEnd guarded = plain.withVisible(Stand.class, (stand, query, cb) -> cb.gt(stand.get("id"), 0))
                    .withVisible(Hall.class, (hall, query, cb) -> cb.gt(hall.get("id"), 0));
            for (JpaBackEnd jpa : List.of(plain, guarded)) {
                for (String path : List.of(
                        "stands.name",
                        "stands.hall.stands.hall.stands.hall.name",
                        "visitors.visits.visitors.visits.visitors.visits.name")) {
                    int count = mostAccepted(application, jpa, path);
                    assertThat(peakMegabytes(application, jpa, terms(path, count)))
                            .as("%d times %s", count, path)
                            .isBetween(25, MOST_MEGABYTES);
                }
            }
        }
    }

    @Test
    void repeatedLargeStatementsAreNotKeptByTheServer() throws Exception {
        try (Application application = start(Server.POSTGRESQL)) {
            long prepared = application.with(entityManager -> {
                for (int i = 0; i < 8; i++) {
                    application.jpa.list(terms("stands.hall.stands.name", 10), entityManager);
                }
                return (Long) entityManager
                        .createNativeQuery(
                                "select count(*) from pg_prepared_statements where length(statement) > 1000",
                                Long.class)
                        .getSingleResult();
            });
            assertThat(prepared).isZero();
        }
    }

    @Test
    void aPatternThatWouldTakeTooMuchToCompileIsRefused() throws Exception {
        try (Application application = start(Server.POSTGRESQL)) {
            for (String pattern : List.of("(.?){240}".repeat(4), "(\\w?\\b){100}", "(^|$|a)".repeat(100))) {
                assertThatThrownBy(() -> application.list(matching(pattern)))
                        .as(pattern)
                        .isInstanceOf(InvalidFilterException.class);
                assertThat(application.statements).isEmpty();
            }
            assertThat(Application.keys(application.list(matching("^\\s*\\b(a|\\bx\\b|\\by\\b)\\b\\s*$"))))
                    .isEqualTo("1");
        }
    }

    private static ListQuery<Hall> matching(String pattern) {
        return ListQuery.of(
                StatementCostTest_HallFilters.schema(),
                StatementCostTest_HallFilters.NAME.matches(new Condition.Regex(pattern, false, false, false)));
    }

    /** Building the predicate finds the limit without running anything. */
    private static int mostAccepted(Application application, JpaBackEnd jpa, String path) {
        int accepted = 1;
        for (int step = 256; step > 0; step /= 2) {
            CriteriaQuery<Hall> criteria =
                    application.factory.getCriteriaBuilder().createQuery(Hall.class);
            try {
                jpa.predicate(terms(path, Math.min(500, accepted + step)), criteria.from(Hall.class), criteria);
                accepted = Math.min(500, accepted + step);
            } catch (InvalidFilterException tooExpensive) {
                // A smaller step is tried.
            }
        }
        return accepted - 1;
    }

    /** A backend reads its own peak from Linux, on a connection that has run nothing else. */
    private static int peakMegabytes(Application application, JpaBackEnd jpa, ListQuery<Hall> query)
            throws SQLException {
        try (Connection connection = application.connect();
                Session session =
                        application.factory.withOptions().connection(connection).openSession();
                Statement statement = connection.createStatement()) {
            jpa.list(query, session);
            try (ResultSet status = statement.executeQuery(
                    "select substring(pg_read_file('/proc/self/status', 0, 9999, true) from 'VmHWM:\\s*(\\d+)')")) {
                status.next();
                assumeTrue(status.getString(1) != null, "The server does not run on Linux.");
                return status.getInt(1) / 1024;
            }
        }
    }
}
