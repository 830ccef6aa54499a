package dev.filterable.quarkus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.contract.Answer;
import dev.filterable.contract.Client;
import dev.filterable.contract.Shop;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Entities in both of Panache's styles, with the rows of {@code import.sql}. */
class PanacheIT {
    private static final String ADMIN = Shop.USER_HEADER + ": admin";
    private static final String VOLUMES = "http://" + Client.HOST + "/shop/library/volumes/";

    private final Client client = Application.USUAL.client();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "volumes?id=4&id=2|[2, 4]",
                "volumes?title__ic=ODE&lang=fr|[1]",
                "volumes?title__n=Odes|[2, 3, 4]",
                "volumes?page_count__lt=100&sort=-page_count|[4, 1]",
                "volumes?sort=-id&limit=2&offset=1|[3, 2]",
                "volumes?rack=poetry|[1, 4]",
                "racks?volumes=4|[1]",
                "racks|[1, 3]",
                "later?rack=poetry|[1, 4]",
                "loans?reader=ann&due__gte=2026-04-01|[3]",
                "loans?volume__rack__slug=poetry&order_by=-volume__page_count|[2, 1]",
                "loans?volume__rack__slug=banned|[]",
                "loans?volume__title__istartswith=ul|[3]"
            })
    void filtersInTheDatabase(String target, String ids) {
        assertThat(client.get("/library/" + target, ADMIN).ids()).hasToString(ids);
    }

    @ParameterizedTest
    @ValueSource(strings = {"volumes?id=1", "later?id=1"})
    void aLazyRelationInAPublicFieldIsShown(String target) {
        assertThat(client.get("/library/" + target).json().at("/results/0"))
                .hasToString("{\"id\":1,\"title\":\"Odes\",\"page_count\":80,"
                        + "\"rack\":{\"id\":1,\"slug\":\"poetry\",\"branch\":\"north\"},\"url\":\"" + VOLUMES
                        + "1/\"}");
    }

    @Test
    void relationsAreShownAfterTheTransactionHasEnded() {
        assertThat(client.get("/library/volumes/4").json().at("/rack/slug").asText())
                .isEqualTo("poetry");
        assertThat(client.get("/library/racks?id=1")
                        .json()
                        .at("/results/0/volumes")
                        .findValuesAsText("title"))
                .containsExactly("Odes", "Ariel & C++");
    }

    @Test
    void aRepositorysRowsShowTheirLazyRelations() {
        assertThat(client.get("/library/loans?id=2", ADMIN).json().at("/results/0"))
                .hasToString("{\"id\":2,\"reader\":\"bob\",\"due\":\"2026-04-01\",\"volume\":4}");
    }

    @Test
    void aHiddenRowIsAsMissingAsAnyOther() {
        assertThat(client.get("/library/volumes/3").json().path("rack").isNull())
                .isTrue();
        assertThat(client.get("/library/volumes?rack=banned").status()).isEqualTo(400);
        assertThat(client.get("/library/branches/x/racks/2").status()).isEqualTo(404);
        assertThat(client.get("/library/branches/x/racks/3").json().path("slug").asText())
                .isEqualTo("empty");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"volumes?price__gt=0", "volumes?sort=price", "volumes?donor=Ted", "loans?volume__price=1101"})
    void secureAndIgnoredFieldsCannotBeNamed(String target) {
        assertThat(client.get("/library/" + target, ADMIN).status()).isEqualTo(400);
    }

    @ParameterizedTest
    @CsvSource({"GET, ?id=1, 200", "GET, ?raeder=x, 400", "OPTIONS, '', 200"})
    void aRefusedCallerLearnsNothing(String method, String query, int statusOfAdmin) {
        Answer refused = client.send(method, "/library/loans" + query, Shop.USER_HEADER + ": guest");
        assertThat(refused.status()).isEqualTo(403);
        assertThat(refused.headers()).doesNotContainKey(Threads.OF_CUSTOMIZER);
        assertThat(client.send(method, "/library/loans" + query).status()).isEqualTo(401);

        Answer allowed = client.send(method, "/library/loans" + query, ADMIN);
        assertThat(allowed.status()).isEqualTo(statusOfAdmin);
        assertThat(allowed.body()).contains("reader");
    }

    @ParameterizedTest
    @CsvSource({"GET, volumes?rack=poetry", "HEAD, volumes?rack=poetry", "OPTIONS, volumes", "GET, later?rack=poetry"})
    void blockingWorkRunsOnAWorkerThread(String method, String target) {
        Answer answer = client.send(method, "/library/" + target);
        assertThat(answer.status()).isEqualTo(200);
        assertThat(answer.headers().get(Threads.OF_CUSTOMIZER)).startsWith("executor-thread");
    }

    @Test
    void aNonBlockingMethodHasItsKeysLookedUpOnAWorkerThreadAndRunsOnTheEventLoop() {
        Answer answer = client.get("/library/thread?rack=poetry");
        assertThat(answer.body()).startsWith("vert.x-eventloop");
        assertThat(answer.headers().get(Threads.OF_CUSTOMIZER)).startsWith("executor-thread");
        assertThat(client.send("OPTIONS", "/library/thread").headers().get(Threads.OF_CUSTOMIZER))
                .startsWith("executor-thread");
    }

    /** There are more requests than connections in the pool, so a lookup that kept its connection would block the rest. */
    @Test
    void aNonBlockingMethodsLookupsReturnTheirConnections() {
        List<Integer> statuses = IntStream.range(0, 120)
                .parallel()
                .mapToObj(i -> client.get("/library/thread?rack=" + (i % 2 == 0 ? "poetry" : "nothing"))
                        .status())
                .toList();
        assertThat(statuses)
                .containsOnly(200, 400)
                .filteredOn(status -> status == 200)
                .hasSize(60);
    }

    @Test
    void theQuerySurvivesAFilterThatRewritesTheUri() {
        assertThat(client.get("/old?title=Ariel+%26+C%2B%2B").ids()).containsExactly(4);
        assertThat(client.get("/old?title__n=a;id=3").ids()).containsExactly(1, 2, 3, 4);
        assertThat(client.get("/old-short?title__n=Ariel+%26+C%2B%2B").ids()).containsExactly(1);
    }
}
