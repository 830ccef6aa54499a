package dev.filterable.peers;

import static dev.filterable.peers.Server.filter;
import static dev.filterable.peers.Server.ours;
import static dev.filterable.peers.Server.peer;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Shows each difference that the specification lists, under the name that it has there. */
class DifferencesTest {
    private static final List<Machine> MACHINES = new Fleet().machines();

    /** Returns the ids of the machines that pass a test, which must be some of them but not all. */
    private static List<Long> where(Predicate<Machine> test) {
        List<Long> ids =
                MACHINES.stream().filter(test).map(machine -> machine.id).toList();
        assertThat(ids).isNotEmpty().hasSizeLessThan(MACHINES.size());
        return ids;
    }

    private static List<Long> ids(Function<String, Server.Answer> endpoint, String expression) {
        Server.Answer answer = endpoint.apply(filter(expression) + "&sort=id&size=1000");
        assertThat(answer.status()).as(expression).isEqualTo(200);
        return answer.ids();
    }

    private static List<Long> ourIds(String expression) {
        return ids(Server::ours, expression);
    }

    private static List<Long> peerIds(String expression) {
        return ids(Server::peer, expression);
    }

    private static void assertStatuses(int ofPeer, int ofOurs, String... queries) {
        for (String query : queries) {
            assertThat(peer(query).status()).as("rsql-jpa on %.80s", query).isEqualTo(ofPeer);
            assertThat(ours(query).status()).as("ours on %.80s", query).isEqualTo(ofOurs);
        }
    }

    private static List<Long> allPages(Function<String, Server.Answer> endpoint, String query) {
        List<Long> ids = new ArrayList<>();
        long total = endpoint.apply(query + "&size=1").total();
        for (int page = 0; page * 5L < total; page++) {
            ids.addAll(endpoint.apply(query + "&size=5&page=" + page).ids());
        }
        return ids;
    }

    @Test
    void everyListedDifferenceHasATest() throws IOException {
        String page = Files.readString(Path.of("../../docs/dialects/rsql.md"));
        List<String> listed = page.substring(page.indexOf("## Where rsql-jpa differs"))
                .lines()
                .filter(line -> line.startsWith("| ") && !line.startsWith("| difference |"))
                .map(line -> line.substring(2, line.indexOf(" |")))
                .toList();

        assertThat(Arrays.stream(DifferencesTest.class.getDeclaredMethods())
                        .map(method -> method.getAnnotation(DisplayName.class))
                        .filter(Objects::nonNull)
                        .map(DisplayName::value))
                .containsExactlyInAnyOrderElementsOf(listed);
    }

    @Test
    @DisplayName("Lost rows")
    void lostRows() {
        assertThat(ourIds("id<=30,site.name==none")).isEqualTo(where(machine -> machine.id <= 30));
        assertThat(peerIds("id<=30,site.name==none"))
                .isEqualTo(where(machine -> machine.id <= 30 && machine.site != null));
        assertThat(ourIds("id<=30,admins.name==none")).hasSize(30);
        assertThat(peerIds("id<=30,admins.name==none"))
                .isEqualTo(where(machine -> machine.id <= 30 && !machine.admins.isEmpty()));
        assertThat(ourIds("tags=isnull=true")).isEqualTo(where(machine -> machine.tags.isEmpty()));
        assertThat(peerIds("tags=isnull=true")).isEmpty();
    }

    @Test
    @DisplayName("Repeated rows")
    void repeatedRows() {
        String query = filter("ports.id>0") + "&sort=id";
        List<Long> withPorts = where(machine -> !machine.ports.isEmpty());

        assertThat(allPages(Server::ours, query)).isEqualTo(withPorts);
        assertThat(ours(query).total()).isEqualTo(withPorts.size());
        assertThat(allPages(Server::peer, query)).hasSameElementsAs(withPorts).hasSizeGreaterThan(withPorts.size());
        assertThat(peer(query + "&size=1").total()).isGreaterThan(withPorts.size());
        assertThat(peer(query + "&size=20").ids()).hasSizeLessThan(20);
    }

    @Test
    @DisplayName("SQL wildcards")
    void sqlWildcards() {
        assertThat(ourIds("name=like=%")).isEqualTo(where(machine -> "100%".equals(machine.name)));
        assertThat(peerIds("name=like=%")).isEqualTo(where(machine -> machine.name != null));
        assertThat(ourIds("name==_*")).isEmpty();
        assertThat(peerIds("name==_*")).isEqualTo(where(machine -> machine.name != null && !machine.name.isEmpty()));
    }

    @Test
    @DisplayName("Ignored `false`")
    void ignoredFalse() {
        assertThat(ourIds("name=isnull=false")).isEqualTo(where(machine -> machine.name != null));
        assertThat(peerIds("name=isnull=false")).isEqualTo(where(machine -> machine.name == null));
    }

    @Test
    @DisplayName("Reused joins")
    void reusedJoins() {
        String expression = "site.parent.parent.name=notnull=true";

        assertThat(ourIds(expression)).isEqualTo(where(machine -> hasNamedAncestor(machine.site, 2)));
        assertThat(peerIds(expression))
                .isEqualTo(where(machine -> hasNamedAncestor(machine.site, 1)))
                .isNotEqualTo(ourIds(expression));
    }

    private static boolean hasNamedAncestor(Site site, int levelsUp) {
        return site != null && (levelsUp == 0 ? site.name != null : hasNamedAncestor(site.parent, levelsUp - 1));
    }

    @Test
    @DisplayName("Empty values")
    void emptyValues() {
        assertThat(peerIds("cpuCount==''")).isEqualTo(where(machine -> machine.cpuCount == null));
        assertStatuses(200, 400, filter("cpuCount==''"), filter("managed==''"), filter("status=out=('',ACTIVE)"));
    }

    @Test
    @DisplayName("Server errors")
    void serverErrors() {
        assertStatuses(500, 400, filter("name=web"), filter("nmae==web"), filter("cpuCount==many"), "sort=nmae");
    }

    @Test
    @DisplayName("Hidden fields")
    void hiddenFields() {
        assertThat(peerIds("password==hun*")).containsExactly(7L);
        assertStatuses(200, 400, filter("password==hun*"), "sort=password");
    }

    @Test
    @DisplayName("Ignored parameters")
    void ignoredParameters() {
        assertStatuses(200, 400, "page=-1", "page=two", "size=0", "page=0&page=1", "size=5&size=6", "sort=desc");
    }

    @Test
    @DisplayName("Two filters")
    void twoFilters() {
        String query = filter("id==1") + "&" + filter("id==2");

        assertThat(peer(query).ids()).containsExactlyInAnyOrder(1L, 2L);
        assertStatuses(200, 400, query);
    }

    @Test
    @DisplayName("To-many sorting")
    void toManySorting() {
        assertThat(allPages(Server::peer, "sort=ports.name"))
                .matches(ids -> ids.stream().distinct().count() < ids.size(), "repeats a row");
        assertStatuses(200, 400, "sort=ports.name");
    }

    @Test
    @DisplayName("Large requests")
    void largeRequests() {
        assertStatuses(500, 400, "filter=" + "(".repeat(50_000) + "id==1" + ")".repeat(50_000));
    }

    @Test
    @DisplayName("Names")
    void names() {
        assertThat(ourIds("comment==loud")).isEqualTo(peerIds("remark==loud")).containsExactly(7L);
        assertStatuses(200, 400, filter("remark==loud"));
    }

    @Test
    @DisplayName("Enum order")
    void enumOrder() {
        assertThat(ourIds("nextStatus<ACTIVE")).isEmpty();
        assertThat(peerIds("nextStatus<ACTIVE"))
                .isEqualTo(where(machine -> machine.nextStatus == Machine.Status.PLANNED));
    }

    @Test
    @DisplayName("Null order")
    void nullOrder() {
        List<Long> nulls = where(machine -> machine.cpuCount == null);
        String query = "sort=cpuCount&sort=id&size=100";

        Server.execute("set default_null_ordering low");
        try {
            assertThat(peer(query).ids()).startsWith(nulls.toArray(Long[]::new));
            assertThat(ours(query).ids()).endsWith(nulls.toArray(Long[]::new));
        } finally {
            Server.execute("set default_null_ordering high");
        }
    }

    @Test
    @DisplayName("Case folding")
    void caseFolding() {
        assertThat(peerIds("street==^STRASSE")).containsExactly(7L);
        assertThat(ourIds("street==^STRASSE")).isEmpty();
        assertThat(ourIds("street==^STRAßE")).containsExactly(7L);
    }

    @Test
    @DisplayName("Loose spellings")
    void looseSpellings() {
        assertStatuses(
                200,
                400,
                filter("cpuCount==0x10"),
                filter("cpuCount=='1 6'"),
                filter("utilization<NaN"),
                filter("serial==1-1-1-1-1"),
                filter("name.==web"));
    }

    @Test
    @DisplayName("Substrings of other types")
    void substringsOfOtherTypes() {
        assertThat(peerIds("price=like=10")).isNotEmpty();
        assertStatuses(
                200, 400, filter("price=like=10"), filter("boughtOn=like=2024-02-29"), filter("managed=ilike=true"));
    }

    @Test
    @DisplayName("Further valid requests")
    void furtherValidRequests() {
        assertStatuses(
                500,
                200,
                filter("site==7"),
                filter("ports=isnull=true"),
                filter("status=like=ACT"),
                filter("cpuCount<99999999999"),
                filter("bootedAt==2024-02-29"));
    }
}
