package dev.filterable.peers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.peers.RandomRequests.Request;
import dev.filterable.peers.Server.Answer;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** On random requests, our rows, order and totals are those of rsql-jpa, unless one of its listed faults explains why not. */
class RowsComparisonTest {
    private static final int REQUESTS = Integer.getInteger("rsql.requests", 400);
    private static final long SEED = Long.getLong("rsql.seed", 13);

    @Test
    void everyDisagreementEndsWhenTheListedFaultsAreUndone() {
        RandomRequests requests = new RandomRequests(SEED);
        int all = new Fleet().machines().size();
        int agreedOnSomeRows = 0;
        int disagreed = 0;
        Map<Fault, Integer> explained = new EnumMap<>(Fault.class);

        for (int i = 0; i < REQUESTS; i++) {
            Request request = requests.next();
            Answer ours = Server.ours(request.query(Set.of()));
            String description = request.filter().spelledToUndo(Set.of()) + " " + request.sortAndPage();
            assertThat(ours.status()).as(description).isEqualTo(200);
            assertThat(ours).as(description).isEqualTo(repairedPeer(request, EnumSet.allOf(Fault.class)));

            if (ours.equals(Server.peer(request.query(Set.of())))) {
                agreedOnSomeRows += ours.total() > 0 && ours.total() < all ? 1 : 0;
                continue;
            }
            disagreed++;
            for (Fault fault : Fault.values()) {
                if (!ours.equals(repairedPeer(request, EnumSet.complementOf(EnumSet.of(fault))))) {
                    explained.merge(fault, 1, Integer::sum);
                }
            }
        }

        System.out.printf(
                "%d requests: %d agreed on some but not all rows, %d disagreed, because of %s%n",
                REQUESTS, agreedOnSomeRows, disagreed, explained);
        assertThat(agreedOnSomeRows).isGreaterThan(REQUESTS / 4);
        assertThat(explained)
                .containsOnlyKeys(Fault.values())
                .allSatisfy((fault, count) -> assertThat(count).as("%s", fault).isGreaterThan(REQUESTS / 100));
    }

    private static Answer repairedPeer(Request request, Set<Fault> undone) {
        String names = undone.stream().map(Fault::name).collect(Collectors.joining(","));
        return Server.get("/repaired-peer?" + request.query(undone) + "&undo=" + names);
    }
}
