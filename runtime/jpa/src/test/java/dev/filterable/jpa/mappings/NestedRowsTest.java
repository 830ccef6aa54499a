package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.Schema;
import dev.filterable.jpa.Server;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.Queries;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.ArrayList;
import java.util.List;

/** Rows that are reached through lazy relations, several levels below a page or a single row. */
class NestedRowsTest {
    private static final Schema<Step> STEPS = NestedRowsTest_StepFilters.schema();
    private static final int CHAINS = 150;
    private static final int LENGTH = 6;

    /** It has no getters, so its proxies do not even tell their key. */
    @Entity(name = "Step")
    @Filterable
    static class Step {
        @Id
        long id;

        int place;

        @ManyToOne(fetch = FetchType.LAZY)
        Step previous;
    }

    @Entity(name = "Port")
    @Filterable
    static class Port {
        @Id
        @Column(length = 12)
        String name;
    }

    @Entity(name = "Slot")
    @Filterable
    static class Slot {
        @Id
        short id;
    }

    private static List<Step> chains() {
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < CHAINS * LENGTH; i++) {
            Step step = new Step();
            step.id = i + 1L;
            step.place = i % LENGTH;
            step.previous = step.place == 0 ? null : steps.get(i - 1);
            steps.add(step);
        }
        return steps;
    }

    private static String inMemory(Dialect dialect, String rawQuery) {
        ListQuery<Step> query = Queries.parse(STEPS, dialect, rawQuery, Application.CONTEXT);
        return "200 " + Envelope.of(InMemory.list(query, chains())).json("/rows", Object::toString);
    }

    @OnEachServer
    void eachLevelTakesOneStatement(Server server) throws Exception {
        try (Application application = Application.of(server, Step.class)) {
            application.save(chains());
            application.list(STEPS, Dialect.NAUTOBOT, "place=5");
            for (int depth = 0; depth < LENGTH - 1; depth++) {
                String query = "place=5&limit=0&depth=" + depth;
                assertThat(application.respond(STEPS, Dialect.NAUTOBOT, query))
                        .isEqualTo(inMemory(Dialect.NAUTOBOT, query));
                assertThat(application.statements).as(query).hasSize(1 + depth);
            }
        }
    }

    @OnEachServer
    void aLevelWithHiddenRowsTakesOneStatementToo(Server server) throws Exception {
        try (Application application = Application.of(server, Step.class)) {
            application.save(chains());
            application.list(STEPS, Dialect.NAUTOBOT, "place=5");
            application.jpa = application.jpa.withVisible(Step.class, (step, query, cb) -> cb.gt(step.get("place"), 1));
            assertThat(application.respond(STEPS, Dialect.NAUTOBOT, "place=5&limit=0&depth=10"))
                    .contains("\"place\":2,\"previous\":null")
                    .doesNotContain("\"place\":1");
            assertThat(application.statements).hasSize(1 + 4);
        }
    }

    @OnEachServer
    void aKeyColumnOfAnAssociationIsReadFromALoadedRow(Server server) throws Exception {
        try (Application application = Application.of(server, Step.class)) {
            application.save(chains());
            String query = "filter[]=place=5&limit=3&expand=resources&attributes=previous";
            assertThat(application.respond(STEPS, Dialect.MANAGEIQ, query))
                    .isEqualTo(inMemory(Dialect.MANAGEIQ, query));
        }
    }

    @OnEachServer
    void aKeyThatItsColumnCannotHoldIsNotFound(Server server) throws Exception {
        try (Application application = Application.of(server, Port.class, Slot.class)) {
            application.sql("insert into Port (name) values ('eth0/1')", "insert into Slot (id) values (1)");
            Schema<Port> ports = NestedRowsTest_PortFilters.schema();
            Schema<Slot> slots = NestedRowsTest_SlotFilters.schema();
            assertThat(application.respond(ports, Dialect.AWX, "eth0~2F1", ""))
                    .isEqualTo("200 {\"name\":\"eth0/1\",\"url\":\"/Port/eth0~2F1\"}");
            for (String key : List.of("ETH0/1", "eth0/1 ", "eth0/1\0", "x".repeat(70_000), "' or ''='", "😀")) {
                assertThat(application.respond(ports, Dialect.AWX, key, "")).startsWith("404");
            }
            assertThat(application.respond(slots, Dialect.AWX, "1", "")).startsWith("200");
            assertThat(application.respond(slots, Dialect.AWX, "65537", "")).startsWith("404");
        }
    }
}
