package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.ListQuery;
import dev.filterable.jpa.Server;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.PersistenceException;
import java.sql.Connection;
import java.sql.Statement;
import java.util.stream.LongStream;
import org.hibernate.FlushMode;
import org.hibernate.Session;
import org.hibernate.annotations.Formula;
import org.junit.jupiter.api.Test;

/** A large statement runs on PostgreSQL with settings of its own, and leaves the application's work as it was. */
class LargeStatementsTest {
    private static final ListQuery<Ticket> LARGE = ListQuery.of(
            LargeStatementsTest_TicketFilters.schema(),
            Filter.anyOf(LongStream.range(0, 50)
                    .mapToObj(LargeStatementsTest_TicketFilters.ID::gt)
                    .toList()));

    @Entity(name = "Ticket")
    @Filterable
    static class Ticket {
        @Id
        long id;

        @Formula("current_setting('jit')")
        String jit;
    }

    @Test
    void theCompilerIsOffForThatStatementAlone() throws Exception {
        try (Application application = Application.of(Server.POSTGRESQL, Ticket.class)) {
            application.sql("insert into Ticket (id) values (1)");
            assertThat(application.list(LARGE).rows().get(0).jit).isEqualTo("off");
            application.factory.inTransaction(session -> {
                session.createNativeMutationQuery("set local jit = on").executeUpdate();
                assertThat(application.jpa.list(LARGE, session).rows().get(0).jit)
                        .isEqualTo("off");
                assertThat(session.createNativeQuery("show jit", String.class).getSingleResult())
                        .isEqualTo("on");
            });
        }
    }

    @Test
    void workOnTheApplicationsOwnConnectionIsNotCommitted() throws Exception {
        try (Application application = Application.of(Server.POSTGRESQL, Ticket.class);
                Connection connection = application.connect();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute("insert into Ticket (id) values (1)");
            try (Session session =
                    application.factory.withOptions().connection(connection).openSession()) {
                assertThat(application.jpa.list(LARGE, session).rows()).hasSize(1);
            }
            connection.rollback();
            assertThat(application.list(LARGE).rows()).isEmpty();
        }
    }

    @Test
    void aSessionThatGetsNoConnectionStillFlushesLater() throws Exception {
        try (Application application = Application.of(Server.POSTGRESQL, Ticket.class)) {
            Connection closed = application.connect();
            closed.close();
            try (Session session =
                    application.factory.withOptions().connection(closed).openSession()) {
                FlushMode before = session.getHibernateFlushMode();
                assertThatThrownBy(() -> application.jpa.list(LARGE, session)).isInstanceOf(PersistenceException.class);
                assertThat(session.getHibernateFlushMode()).isEqualTo(before).isNotEqualTo(FlushMode.MANUAL);
            }
        }
    }
}
