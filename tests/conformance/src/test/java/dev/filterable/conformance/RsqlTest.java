package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.filterable.Settings;
import dev.filterable.tck.Tck;
import dev.filterable.tck.junit.TckTests;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The RSQL checks pass a correct server, and each of them catches a broken one. */
class RsqlTest {
    private static final int BOOKS = 30;

    @TempDir
    Path folder;

    static List<Breakage> breakages() {
        return RsqlBreakages.all();
    }

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Seeds.COUNT);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aCorrectServerConforms(int seed) {
        Run.against(new Bookshop(BOOKS, seed), "rsql", "books", "--strict", "--seed", seed)
                .exits(0);
    }

    @ParameterizedTest
    @MethodSource("breakages")
    void aBrokenServerFailsItsRule(Breakage breakage) {
        Run run = Run.against(breakage.fault().apply(new Bookshop(BOOKS)), "rsql", breakage.collection(), "--strict");

        assertThat(run.exits(1).rules("FAILED")).as(run.out()).contains(breakage.rule());
    }

    @Test
    void aSecretThatCanBeFilteredFails() throws IOException {
        Path profile = Files.writeString(folder.resolve("profile.yaml"), "secret: [percent]");

        assertThat(Run.against(new Bookshop(5), "rsql", "vouchers", "--profile", profile)
                        .exits(1)
                        .rules("FAILED"))
                .containsExactly("rsql.secret");
    }

    @Test
    void everyOtherRuleHasABrokenServer() {
        List<String> rules = Run.of("rules", "--dialect", "rsql")
                .out()
                .lines()
                .map(line -> line.substring(0, line.indexOf(' ')))
                .filter(rule -> !rule.equals("rsql.secret"))
                .toList();

        assertThat(breakages()).map(Breakage::rule).containsExactlyInAnyOrderElementsOf(rules);
    }

    @Test
    void aListThatRepeatedRowsCutShortIsBlamedOnThem() {
        Api shop = new Bookshop(BOOKS)
                .with(Settings.defaults().withDefaultPageSize(6).withMaxPageSize(6))
                .editingRows(row -> row.retain("id", "topics"));
        Api joining = shop.when("filter=.*topics\\.", shop.editing((call, body) -> asIfEachRowCameTwice(body)));

        Run run = Run.against(joining, "rsql", "books").exits(1);

        assertThat(run.rules("FAILED")).as(run.out()).containsExactly("rsql.distinct");
        assertThat(run.out()).contains("with a page size of 1");
    }

    /** Hibernate merges the repeats within a page, and Spring Data counts the rows only if that page is still full. */
    private static void asIfEachRowCameTwice(ObjectNode body) {
        ObjectNode page = (ObjectNode) body.path("page");
        ArrayNode rows = Response.rowsOf(body);
        int size = page.path("size").asInt();
        while (rows.size() > (size + 1) / 2) {
            rows.remove(rows.size() - 1);
        }
        int total = rows.size() < size
                ? rows.size()
                : 2 * page.path("totalElements").asInt();
        page.put("totalElements", total).put("totalPages", (total + size - 1) / size);
    }

    @Test
    void aServerWithSmallPagesGetsOnlyAdvice() {
        Api shop = new Bookshop(BOOKS)
                .with(Settings.defaults().withDefaultPageSize(7).withMaxPageSize(12));

        assertThat(Run.against(shop, "rsql", "vouchers").exits(0).rules("ADVICE"))
                .containsExactly("rsql.paging");
    }

    @Test
    void numbersBesideTheRowsGetOnlyAdvice() {
        Api flat = new Bookshop(BOOKS).editing((call, body) -> body.setAll((ObjectNode) body.remove("page")));

        assertThat(Run.against(flat, "rsql", "vouchers").exits(0).rules("ADVICE"))
                .containsExactly("rsql.envelope");
    }

    @Test
    void anEmptyPageWithoutContentGetsOnlyAdvice() {
        Api sparse =
                new Bookshop(5).editing((call, body) -> body.removeIf(member -> member.isArray() && member.isEmpty()));

        assertThat(Run.against(sparse, "rsql", "vouchers").exits(0).rules("ADVICE"))
                .containsExactly("rsql.envelope");
    }

    @Test
    void aReplayAgreesWithItsLiveRun() {
        Api broken = new Bookshop(10).revaluing("filter", filter -> filter.replace(">=", ">"));

        RecordingTest.assertReplayAgrees(folder, broken, "rsql", "vouchers").exits(1);
    }

    @TestFactory
    List<DynamicTest> theJUnitAdapterGivesATestForEachRule() {
        try (Server server = Server.of(new Bookshop(BOOKS))) {
            List<DynamicTest> tests = TckTests.of(Tck.anyData("rsql", URI.create(server.url("/rsql/loans")))
                            .strict())
                    .toList();
            assertThat(tests).map(DynamicTest::getDisplayName).contains("rsql.syntax", "rsql.limits");
            return tests;
        }
    }
}
