package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import dev.filterable.jpa.Server;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import java.io.Serializable;
import java.util.List;
import java.util.Set;

/** Keys and relations whose types are the type variables of a base class. */
class GenericMappingsTest {
    @MappedSuperclass
    abstract static class Keyed<K extends Serializable> {
        @Id
        K id;
    }

    @MappedSuperclass
    abstract static class Nested<K extends Serializable, P, C> extends Keyed<K> {
        @FilterField(naturalKey = true)
        String name;

        @ManyToOne
        P owner;

        @ManyToMany
        Set<C> parts;
    }

    @MappedSuperclass
    abstract static class Tree<N> extends Keyed<Long> {
        @FilterField(naturalKey = true)
        String name;

        @FilterField(treeParent = true)
        @ManyToOne
        N parent;
    }

    @Entity(name = "Team")
    @Filterable
    static class Team extends Tree<Team> {
        @OneToMany(mappedBy = "owner")
        List<Machine> machines;
    }

    @Entity(name = "Machine")
    @Filterable
    static class Machine extends Nested<Long, Team, Gear> {}

    @Entity(name = "Gear")
    @Filterable
    static class Gear extends Nested<String, Machine, Team> {}

    @OnEachServer
    void pathsAndTreesWorkAsOnPlainTypes(Server server) throws Exception {
        try (Application application = Application.of(server, Team.class, Machine.class, Gear.class)) {
            application.sql(
                    "insert into Team (id, name, parent_id) values (1, 'all', null), (2, 'night', 1), (3, 'day', null)",
                    "insert into Machine (id, name, owner_id) values (1, 'press', 2), (2, 'lathe', 3), (3, 'saw', null)",
                    "insert into Gear (id, name, owner_id) values ('a', 'cog', 1), ('b', 'belt', null)",
                    "insert into Machine_Gear (Machine_id, parts_id) values (1, 'a'), (2, 'a'), (2, 'b')",
                    "insert into Gear_Team (Gear_id, parts_id) values ('a', 1), ('b', 3)");
            new Oracle(application).throughRelations(3).check(GenericMappingsTest_MachineFilters.schema());
            assertThat(Application.keys(application.list(
                            GenericMappingsTest_MachineFilters.schema(), Dialect.NAUTOBOT, "owner=all")))
                    .isEqualTo("1");
            assertThat(application.found(
                            GenericMappingsTest_GearFilters.schema(),
                            "owner__owner__parent__machines__isnull=true&owner__owner__parent=1"))
                    .isEqualTo("a");
        }
    }
}
