package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each broken server must be caught, under the rule that it breaks. */
class BrokenServersIT {
    private static final Set<String> ONLY_ERROR_BODIES = Set.of("awx.error", "bluecat.field");

    static Stream<Breakage> all() {
        return Breakages.all().stream();
    }

    static Stream<Breakage> visibleInAnyData() {
        return all().filter(breakage -> breakage.collection() != null && !ONLY_ERROR_BODIES.contains(breakage.rule()));
    }

    static Stream<Breakage> wrongErrorBodies() {
        return all().filter(breakage -> ONLY_ERROR_BODIES.contains(breakage.rule()));
    }

    @ParameterizedTest
    @MethodSource("all")
    void theFixtureCatches(Breakage breakage) {
        Run run = Run.against(breakage.fault().apply(Inventory.SAMPLE), breakage.dialect(), "", "--fixture");
        assertThat(run.exits(1).rules("FAILED")).as(run.out()).contains(breakage.rule());
    }

    @ParameterizedTest
    @MethodSource("visibleInAnyData")
    void anyDataCatches(Breakage breakage) {
        Api broken = breakage.fault().apply(Inventory.SAMPLE);
        for (int seed = 1; seed <= Seeds.COUNT; seed++) {
            Run run = Run.against(broken, breakage.dialect(), breakage.collection(), "--seed", seed);
            assertThat(run.exits(1).rules("FAILED")).as(run.out()).contains(breakage.rule());
        }
    }

    @ParameterizedTest
    @MethodSource("wrongErrorBodies")
    void anyDataAdvisesOn(Breakage breakage) {
        Api broken = breakage.fault().apply(Inventory.SAMPLE);

        assertThat(Run.against(broken, breakage.dialect(), breakage.collection())
                        .exits(0)
                        .rules("ADVICE"))
                .contains(breakage.rule());
        assertThat(Run.against(broken, breakage.dialect(), breakage.collection(), "--strict")
                        .exits(1)
                        .rules("FAILED"))
                .contains(breakage.rule());
    }

    @ParameterizedTest
    @ValueSource(strings = {"awx", "nautobot", "manageiq", "concrete", "bluecat"})
    void theProxyAloneBreaksNothing(String dialect) {
        Run.against(Inventory.SAMPLE, dialect, "", "--fixture", "--strict").exits(0);
        Run.against(Inventory.SAMPLE, dialect, "users", "--strict").exits(0);
    }

    @Test
    void nautobotsOwnNamesForNetworkFiltersAreFound() {
        Api withOwnNames = Inventory.SAMPLE
                .renaming("^within$", "network__net_contained")
                .editingRows(row -> row.set("prefix", row.remove("network")));
        Run.against(withOwnNames, "nautobot", "networks").exits(0);

        Api keepsTheBlockItself = withOwnNames.renaming("^within$", "network__net_contained_or_equal");
        assertThat(Run.against(keepsTheBlockItself, "nautobot", "networks")
                        .exits(1)
                        .out())
                .contains("FAILED  nautobot.net-contained", "?within=");
    }

    @Test
    void aBreachOfOurOwnDecisionFailsOnlyAStrictRun() {
        Api swapped = Inventory.SAMPLE.revaluing("filter", filter -> filter.replace("name:ne(null)", "name:eq(null)"));
        assertThat(Run.against(swapped, "bluecat", "networks").exits(0).rules("ADVICE"))
                .containsExactly("bluecat.null");
        assertThat(Run.against(swapped, "bluecat", "networks", "--strict")
                        .exits(1)
                        .rules("FAILED"))
                .containsExactly("bluecat.null");
    }

    @Test
    void aServerWithOtherDataIsToldSoOnce() {
        Api renamed = Inventory.SAMPLE.editingRows(row -> {
            if (row.path("name").asText().equals("Lyon")) {
                row.put("name", "Lille");
            }
        });
        Run.against(renamed, "awx", "", "--fixture").cannotRun("does not hold the inventory");
        Run.against(new Bookshop(5), "awx", "", "--fixture").cannotRun("does not hold the inventory");
    }
}
