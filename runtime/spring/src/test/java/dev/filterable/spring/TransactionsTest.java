package dev.filterable.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterIgnore;
import dev.filterable.spring.jpa.JpaLists;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.hibernate.Session;
import org.hibernate.annotations.Filter;
import org.hibernate.annotations.FilterDef;
import org.hibernate.annotations.ParamDef;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** {@link JpaLists} gets all that a repository gets from the application's transaction manager. */
class TransactionsTest {
    private static final String PRIMARY = "jdbc:h2:mem:primary;DB_CLOSE_DELAY=-1";
    private static final String REPLICA = "jdbc:h2:mem:replica;DB_CLOSE_DELAY=-1;LOCK_TIMEOUT=200";

    @Entity(name = "Folder")
    @Filterable
    @FilterDef(
            name = "own",
            defaultCondition = "owner = :owner",
            parameters = @ParamDef(name = "owner", type = String.class))
    @Filter(name = "own")
    static class Folder {
        @Id
        public long id;

        @FilterIgnore
        String owner;

        @FilterField(naturalKey = true)
        public String name;

        @ManyToOne
        public Folder parent;
    }

    @RestController
    record Folders(JpaLists lists) {
        @GetMapping("/folders")
        ResultPage<Folder> list(@Speaks(Dialect.NAUTOBOT) ListQuery<Folder> query) {
            return lists.list(query);
        }
    }

    /** Read-only transactions go to a replica, and each transaction sees Ann's rows alone. */
    static class Persistence {
        @Bean
        PersistenceManagedTypes entities() {
            return PersistenceManagedTypes.of(Folder.class.getName());
        }

        @Bean
        DataSource dataSource() {
            AbstractRoutingDataSource routing = new AbstractRoutingDataSource() {
                @Override
                protected Object determineCurrentLookupKey() {
                    return TransactionSynchronizationManager.isCurrentTransactionReadOnly();
                }
            };
            routing.setTargetDataSources(
                    Map.of(false, new DriverManagerDataSource(PRIMARY), true, new DriverManagerDataSource(REPLICA)));
            routing.afterPropertiesSet();
            return new LazyConnectionDataSourceProxy(routing);
        }

        @Bean
        PlatformTransactionManager batchTransactions() {
            return new DataSourceTransactionManager(new DriverManagerDataSource(PRIMARY));
        }

        @Bean
        JpaTransactionManager folderTransactions(EntityManagerFactory factory) {
            JpaTransactionManager manager = new JpaTransactionManager(factory);
            manager.setEntityManagerInitializer(
                    each -> each.unwrap(Session.class).enableFilter("own").setParameter("owner", "ann"));
            return manager;
        }
    }

    static class OwnLists {
        @Bean
        JpaLists ownLists(EntityManagerFactory factory) {
            return new JpaLists(factory, jpa -> jpa);
        }
    }

    @BeforeAll
    static void fill() {
        for (String url : List.of(PRIMARY, REPLICA)) {
            new JdbcTemplate(new DriverManagerDataSource(url))
                    .execute("create table folder (id bigint, owner varchar, name varchar, parent_id bigint);"
                            + "insert into folder values (1, 'ann', 'home', null), (2, 'bob', 'merger', null),"
                            + (url.equals(REPLICA) ? " (3, 'ann', 'copied', 2)" : " (4, 'ann', 'fresh', 1)"));
        }
    }

    private static Server start(List<Class<?>> beans, String setting) {
        return Server.start(
                beans,
                "spring.autoconfigure.exclude=",
                "spring.jpa.open-in-view=false",
                "spring.jpa.hibernate.ddl-auto=none",
                "spring.data.jpa.repositories.enabled=false",
                setting);
    }

    private static Server start() {
        return start(List.of(Persistence.class, Folders.class), "filterable.jpa.timeout=30s");
    }

    @Test
    void rowsAndKeysComeFromTheReplicaThroughTheFilter() {
        try (Server server = start()) {
            Server.Response all = server.get("/folders");
            assertThat(all.ids()).containsExactly(1, 3);
            assertThat(all.body()).doesNotContain("merger");
            assertThat(server.get("/folders?parent=copied").status()).isEqualTo(200);
            assertThat(server.get("/folders?parent=merger").body().replace("merger", "absent"))
                    .contains("No Folder is known")
                    .isEqualTo(server.get("/folders?parent=absent").body());
        }
    }

    @Test
    void aJpaListsOfTheApplicationsOwnFindsTheManagerToo() {
        try (Server server =
                start(List.of(Persistence.class, Folders.class, OwnLists.class), "filterable.jpa.check-keys=true")) {
            assertThat(server.get("/folders").ids()).containsExactly(1, 3);
        }
    }

    @Test
    void aRefusalDoesNotDoomTheApplicationsTransaction() {
        try (Server server = start(List.of(Persistence.class, Folders.class), "filterable.jpa.max-statement-cost=5")) {
            JpaLists lists = server.context().getBean(JpaLists.class);
            List<Folder> rows = new TransactionTemplate(server.context().getBean(JpaTransactionManager.class))
                    .execute(status -> {
                        assertThatThrownBy(() -> lists.list(
                                        TransactionsTest_FolderFilters.parse(Dialect.AWX, "parent__name=home")))
                                .isInstanceOf(InvalidFilterException.class)
                                .hasMessageContaining("limit of 5");
                        return lists.list(TransactionsTest_FolderFilters.parse(Dialect.AWX, ""))
                                .rows();
                    });
            assertThat(rows).extracting(folder -> folder.id).containsExactly(1L, 4L);
        }
    }

    /** H2 lets a plain select read a locked table, so a view in the table's place does the waiting. */
    @Test
    void aWaitForALockIsA503() throws SQLException {
        try (Server server = start();
                Connection locker = DriverManager.getConnection(REPLICA);
                Statement statement = locker.createStatement()) {
            statement.execute(
                    "alter table folder rename to stored; create view folder as select * from stored for update");
            try {
                locker.setAutoCommit(false);
                statement.execute("update stored set name = name");
                assertThat(server.get("/folders?name=home").status()).isEqualTo(503);
                assertThat(server.get("/folders?parent=home").status())
                        .as("in the check of keys")
                        .isEqualTo(503);
            } finally {
                locker.rollback();
                statement.execute("drop view folder; alter table stored rename to folder");
            }
        }
    }
}
