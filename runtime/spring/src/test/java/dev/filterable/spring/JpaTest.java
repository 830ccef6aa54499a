package dev.filterable.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.spring.jpa.JpaLists;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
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
        return Server.start(List.of(Library.class), "spring.autoconfigure.exclude=", setting);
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
