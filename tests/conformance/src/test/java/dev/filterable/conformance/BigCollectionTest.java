package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** 100,000 rows, which the kit must test without reading them all. */
class BigCollectionTest {
    private static final Api SHOP = new Bookshop(100_000);

    @ParameterizedTest
    @CsvSource({"awx, loans", "manageiq, books"})
    void aCorrectServerPassesWithinTheBudget(String dialect, String collection) {
        try (Server server = Server.of(SHOP)) {
            Run run = Run.at(dialect, server.url("/" + dialect + "/" + collection), "--budget", 300, "--strict");
            assertThat(run.exits(0).out()).contains("100000 rows", "on a slice");
            assertThat(server.calls()).hasSizeLessThanOrEqualTo(300);
        }
    }

    @Test
    void aLostBoundaryIsFoundInTheSlice() {
        Api broken = SHOP.revaluing("filter", filter -> filter.replace("percent:ge", "percent:gt"));
        assertThat(Run.against(broken, "bluecat", "vouchers", "--budget", 150)
                        .exits(1)
                        .rules("FAILED"))
                .contains("bluecat.number");
    }

    @Test
    void withNoSliceItIsFoundRowByRow() {
        Api broken = SHOP.renaming("^percent__gte$", "percent__gt").when("code__in", Breakage.answering(400, "{}"));
        Run run = Run.against(broken, "awx", "vouchers", "--budget", 150);
        assertThat(run.exits(1).rules("FAILED")).contains("awx.compare");
        assertThat(run.out()).contains("no filter on its key bounds a slice");
    }

    @Test
    void aTotalThatStopsCountingIsFound() {
        Api capped = SHOP.when(
                "^(?!page)",
                SHOP.editing((call, body) ->
                        body.put("count", Math.min(10_000, body.path("count").asInt()))));
        assertThat(Run.against(capped, "awx", "vouchers", "--budget", 200)
                        .exits(1)
                        .rules("FAILED"))
                .contains("awx.envelope");
    }
}
