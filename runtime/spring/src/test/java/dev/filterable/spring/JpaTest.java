package dev.filterable.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.ListQuery;
import dev.filterable.spring.jpa.JpaLists;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import org.hibernate.Hibernate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.jpa.domain.Specification;

class JpaTest {
    private static final String NORTH = "X-Branch: north";

    private static Server server;

    @BeforeAll
    static void start() {
        server = start("spring.jpa.open-in-view=false");
    }

    private static Server start(String setting) {
        return Server.start(List.of(Library.class, Catalogue.class), "spring.autoconfigure.exclude=", setting);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aPageComesFromTheDatabaseWithItsLazyRelations() {
        assertThat(server.get("/volumes?rack=poetry&sort=title").ids()).containsExactly(4, 1);
        assertThat(server.get("/racks?slug=poetry").json().at("/results/0/volumes"))
                .hasSize(2);
    }

    @Test
    void anotherBranchsKeyIsAsUnknownAsOneThatDoesNotExist() {
        assertThat(server.get("/volumes?rack=banned").ids()).containsExactly(3);
        Server.Response hidden = server.get("/volumes?rack=banned", NORTH);
        assertThat(hidden.status()).isEqualTo(400);
        assertThat(hidden.body().replace("banned", "absent"))
                .isEqualTo(server.get("/volumes?rack=absent", NORTH).body());
    }

    @Test
    void bothConditionsBoundTheCountOfTheCollection() {
        Server.Response response = server.get("/early?expand=resources&filter%5B%5D=id%3E1", NORTH);
        assertThat(response.ids()).containsExactly(2);
        assertThat(response.json().get("count").asInt()).isEqualTo(2);
    }

    @Test
    void aRepositoryTakesTheFilterAndTheOrder() {
        assertThat(server.get("/repository?not__title=Odes&order_by=-title").body())
                .isEqualTo("[2,3]");
        assertThat(server.get("/repository?order_by=-rack__slug", NORTH).body()).isEqualTo("[2,1]");
    }

    @Test
    void aRepositoryCountsEachRowOnce() {
        Specification<Library.Volume> onFullRacks = server.context()
                .getBean(JpaLists.class)
                .specification(Library_VolumeFilters.parse(Dialect.AWX, "rack__volumes__id__gt=0&order_by=rack__slug"));
        Page<Library.Volume> page =
                server.context().getBean(Library.Volumes.class).findAll(onFullRacks, PageRequest.of(0, 2));
        assertThat(page.getContent()).extracting(Library.Volume::getId).containsExactly(3L, 1L);
        assertThat(page.getTotalElements()).isEqualTo(3);
    }

    @Test
    void whatTheDatabaseCannotDoIsA400() {
        for (String path : List.of("/volumes", "/repository")) {
            Server.Response response = server.get(path + "?letters__gt=3");
            assertThat(response.status()).isEqualTo(400);
            assertThat(response.body()).contains("'gt' on 'letters'");
        }
    }

    @Test
    void rowsThatAreNoEntitiesHaveTheirKeysLeftUnchecked() {
        assertThat(server.get("/readings?author=le-guin").ids()).containsExactly(1);
        assertThat(server.get("/readings?author=nobody").ids()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"with-rows", "in-transaction", "graph"})
    void aMapperReadsLazyDataWithoutOpenInView(String way) {
        assertThat(server.get("/counted/" + way + "?page_size=1").body())
                .contains("\"count\":2", "page=2", "\"results\":[{\"id\":1,\"volumes\":2}]");
    }

    @Test
    void aMapperTakesACondition() {
        assertThat(server.get("/counted/first").ids()).containsExactly(1);
    }

    @Test
    void aCopyLoadsWhatItWasToldAndLeavesTheOriginalAlone() {
        EntityManagerFactory factory = server.context().getBean(EntityManagerFactory.class);
        JpaLists lists = new JpaLists(factory, jpa -> jpa);
        ListQuery<Library.Rack> query = Library_RackFilters.parse(Dialect.AWX, "id=1");
        JpaLists bare = lists.withoutRelations();
        assertThat(List.of(lists, bare, bare.withGraph("volumes"), bare))
                .map(each -> Hibernate.isInitialized(each.list(query).rows().get(0).volumes))
                .containsExactly(true, false, true, false);
    }

    @Test
    void dtosAreFilteredByTheirOwnMembersAlone() {
        assertThat(server.get("/dtos?sort=name").ids()).containsExactly(1, 3, 2);
        assertThat(server.get("/dtos?title=Odes").status()).isEqualTo(400);
        assertThat(server.get("/dtos?rack=banned").ids()).containsExactly(3);
        assertThat(server.get("/dtos?rack=banned", NORTH).status()).isEqualTo(400);
        assertThat(server.get("/dtos/1").body()).contains("\"name\":\"Odes\"", "\"slug\":\"poetry\"");
        assertThat(server.get("/dtos/3", NORTH).status()).isEqualTo(404);
    }

    @Test
    void aDtoStaysTheContractOfAMapperAndOfARepository() {
        assertThat(server.get("/shouted?rack__slug=poetry").body())
                .contains("\"count\":1", "\"name\":\"Odes!\"", "\"slug\":\"poetry\"");
        assertThat(server.get("/dto-repository?not__name=Odes&order_by=-name", NORTH)
                        .body())
                .isEqualTo("[2,4]");
    }

    @Test
    void theCheckOfKeysCanBeSwitchedOff() {
        try (Server unchecked = start("filterable.jpa.check-keys=false")) {
            assertThat(unchecked.get("/volumes?rack=absent").ids()).isEmpty();
            assertThat(unchecked.get("/racks?slug=poetry").ids())
                    .as("with open-in-view")
                    .containsExactly(1);
        }
    }
}
