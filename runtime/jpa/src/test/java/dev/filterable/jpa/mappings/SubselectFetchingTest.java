package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterIgnore;
import dev.filterable.jpa.Server;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.List;
import java.util.Set;
import org.hibernate.annotations.Fetch;
import org.hibernate.annotations.FetchMode;

/** Hibernate fetches by subselect by running the page's statement again, without its limit and without its trees. */
class SubselectFetchingTest {
    @Entity(name = "Room")
    @Filterable
    static class Room {
        @Id
        long id;

        @FilterField(naturalKey = true)
        String name;

        @FilterField(treeParent = true)
        @ManyToOne
        Room parent;

        @ElementCollection
        @Fetch(FetchMode.SUBSELECT)
        Set<String> doors;
    }

    @Entity(name = "Desk")
    @Filterable
    static class Desk {
        @Id
        long id;

        @ManyToOne
        Room room;

        @ElementCollection
        @Fetch(FetchMode.SUBSELECT)
        Set<String> pens;

        @FilterIgnore
        @ElementCollection
        @Fetch(FetchMode.SUBSELECT)
        Set<String> notes;
    }

    @Entity(name = "Chair")
    @Filterable
    static class Chair {
        @Id
        long id;

        @ManyToOne
        Room room;

        @FilterIgnore
        @ElementCollection(fetch = FetchType.EAGER)
        @Fetch(FetchMode.SUBSELECT)
        Set<String> stains;
    }

    private static Application start(Server server) throws Exception {
        Application application = Application.of(server, Room.class, Desk.class, Chair.class);
        application.sql(
                "insert into Room (id, name, parent_id) values (1, 'floor', null), (2, 'office', 1), (3, 'shed', null)",
                "insert into Room_doors (Room_id, doors) values (1, 'main'), (2, 'side')",
                "insert into Desk (id, room_id) values (1, 1), (2, 2), (3, 3)",
                "insert into Desk_pens (Desk_id, pens) values (1, 'red'), (2, 'blue')",
                "insert into Desk_notes (Desk_id, notes) values (2, 'call')",
                "insert into Chair (id, room_id) values (1, 1), (2, 2), (3, 3)",
                "insert into Chair_stains (Chair_id, stains) values (2, 'tea')");
        return application;
    }

    @OnEachServer
    void shownAndEagerCollectionsLoadUnderATree(Server server) throws Exception {
        try (Application application = start(server)) {
            assertThat(application.respond(SubselectFetchingTest_DeskFilters.schema(), Dialect.NAUTOBOT, "room=floor"))
                    .startsWith("200")
                    .contains("red", "blue");
            List<Chair> chairs = application
                    .list(SubselectFetchingTest_ChairFilters.schema(), Dialect.NAUTOBOT, "room=floor")
                    .rows();
            assertThat(chairs).extracting(chair -> chair.stains).containsExactly(Set.of(), Set.of("tea"));
        }
    }

    @OnEachServer
    void theApplicationCanLoadTheOthersLater(Server server) throws Exception {
        try (Application application = start(server)) {
            List<Set<String>> loaded = application.with(entityManager -> {
                Desk desk = application
                        .jpa
                        .list(SubselectFetchingTest_DeskFilters.parse(Dialect.NAUTOBOT, "room=floor"), entityManager)
                        .rows()
                        .get(1);
                return List.of(Set.copyOf(desk.notes), Set.copyOf(desk.room.doors));
            });
            assertThat(loaded).containsExactly(Set.of("call"), Set.of("side"));
        }
    }
}
