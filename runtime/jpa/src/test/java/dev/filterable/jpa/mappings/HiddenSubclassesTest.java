package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.Schema;
import dev.filterable.annotation.FilterField;
import dev.filterable.jpa.JpaBackEnd;
import dev.filterable.jpa.Server;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import java.sql.SQLException;
import java.util.List;
import org.hibernate.annotations.FilterDef;

/** What hides the rows of a subclass hides them on the endpoint of its superclass too, and behind relations to it. */
class HiddenSubclassesTest {
    interface Owned {}

    @Entity(name = "Doc")
    @Filterable
    @Inheritance(strategy = InheritanceType.SINGLE_TABLE)
    static class SingleDoc {
        @Id
        public long id;

        @FilterField(naturalKey = true)
        public String name;
    }

    @MappedSuperclass
    abstract static class SinglePersonal extends SingleDoc {
        String holder;
    }

    @Entity(name = "Memo")
    @FilterDef(name = "own", defaultCondition = "holder = 'ann'")
    @org.hibernate.annotations.Filter(name = "own")
    static class SingleMemo extends SinglePersonal implements Owned {}

    @Entity(name = "Reminder")
    static class SingleReminder extends SingleMemo {}

    @Entity(name = "Pin")
    @Filterable
    static class SinglePin {
        @Id
        long id;

        @ManyToOne
        SingleDoc doc;
    }

    @Entity(name = "Doc")
    @Filterable
    @Inheritance(strategy = InheritanceType.JOINED)
    static class JoinedDoc {
        @Id
        public long id;

        @FilterField(naturalKey = true)
        public String name;
    }

    @MappedSuperclass
    abstract static class JoinedPersonal extends JoinedDoc {
        String holder;
    }

    @Entity(name = "Memo")
    @FilterDef(name = "own", defaultCondition = "holder = 'ann'")
    @org.hibernate.annotations.Filter(name = "own")
    static class JoinedMemo extends JoinedPersonal implements Owned {}

    @Entity(name = "Reminder")
    static class JoinedReminder extends JoinedMemo {}

    @Entity(name = "Pin")
    @Filterable
    static class JoinedPin {
        @Id
        long id;

        @ManyToOne
        JoinedDoc doc;
    }

    @OnEachServer
    void inOneTable(Server server) throws Exception {
        try (Application application =
                Application.of(server, SingleDoc.class, SingleMemo.class, SingleReminder.class, SinglePin.class)) {
            application.sql(
                    "insert into Doc (DTYPE, id, name, holder) values ('Doc', 1, 'rules', null), ('Memo', 2, 'mine', 'ann'),"
                            + " ('Memo', 3, 'secret', 'bob'), ('Reminder', 4, 'secret too', 'bob')");
            assertEachWayHides(
                    application,
                    HiddenSubclassesTest_SingleDocFilters.schema(),
                    HiddenSubclassesTest_SinglePinFilters.schema(),
                    SinglePersonal.class);
        }
    }

    @OnEachServer
    void inJoinedTables(Server server) throws Exception {
        try (Application application =
                Application.of(server, JoinedDoc.class, JoinedMemo.class, JoinedReminder.class, JoinedPin.class)) {
            application.sql(
                    "insert into Doc (id, name) values (1, 'rules'), (2, 'mine'), (3, 'secret'), (4, 'secret too')",
                    "insert into Memo (id, holder) values (2, 'ann'), (3, 'bob'), (4, 'bob')",
                    "insert into Reminder (id) values (4)");
            assertEachWayHides(
                    application,
                    HiddenSubclassesTest_JoinedDocFilters.schema(),
                    HiddenSubclassesTest_JoinedPinFilters.schema(),
                    JoinedPersonal.class);
        }
    }

    private static void assertEachWayHides(
            Application application, Schema<?> docs, Schema<?> pins, Class<?> mappedSuperclass) throws SQLException {
        application.sql("insert into Pin (id, doc_id) values (1, 1), (2, 2), (3, 3), (4, 4), (5, null)");
        assertThat(application.found(docs, "")).isEqualTo("1 2 3 4");
        JpaBackEnd plain = application.jpa;
        for (Class<?> type : List.of(Owned.class, mappedSuperclass)) {
            application.jpa = plain.withVisible(type, (row, query, cb) -> cb.equal(row.get("holder"), "ann"));
            assertHidden(application, docs, pins);
        }
        application.eachSession = session -> session.enableFilter("own");
        assertHidden(application, docs, pins);
        application.jpa = plain;
        assertHidden(application, docs, pins);
    }

    private static void assertHidden(Application application, Schema<?> docs, Schema<?> pins) {
        assertThat(application.found(docs, "")).isEqualTo("1 2");
        assertThat(application.list(docs, Dialect.AWX, "page_size=1").total()).isEqualTo(2);
        assertThat(application.found(pins, "doc__isnull=true")).isEqualTo("3 4 5");
        assertThat(application.found(pins, "order_by=-doc__name")).isEqualTo("3 4 5 1 2");
        assertThat(application.respond(pins, Dialect.NAUTOBOT, "doc=secret")).startsWith("400");
        assertThat(application.respond(pins, Dialect.MANAGEIQ, "expand=resources&attributes=doc"))
                .contains("rules", "mine")
                .doesNotContain("secret");
    }
}
