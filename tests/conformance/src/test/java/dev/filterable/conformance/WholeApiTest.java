package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.tck.Tck;
import dev.filterable.tck.result.Report;
import dev.filterable.tck.result.RuleResult;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeApiTest {
    private static final String INDEX =
            """
            {"loans": "http://backend.internal/awx/loans/", "vouchers": "/awx/vouchers/", "labels": "/awx/labels/",
             "archive": "/awx/archive/", "staff": "/awx/staff/", "ping": "/awx/ping/", "logout": "/awx/logout/",
             "manual": "https://docs.example/manual/"}""";

    private final Api shop = new Bookshop(8);
    private final Api broken = shop.renaming("^percent__lt$", "percent__lte");

    @TempDir
    Path folder;

    private static Api withAnIndex(Api lists) {
        return call -> switch (call.path()) {
            case "/" -> Response.json(200, "{\"versions\": [{\"href\": \"/awx/\"}]}");
            case "/awx/" -> Response.json(200, INDEX);
            case "/awx/archive/" -> Response.json(200, "{\"count\": 0, \"results\": []}");
            case "/awx/staff/" -> Response.json(403, "{\"detail\": \"Not for you.\"}");
            case "/awx/ping/" -> Response.json(200, "{\"home\": \"/awx/\", \"last\": \"/awx/ping/7/\"}");
            default -> lists.answer(call);
        };
    }

    private static Run all(Api api, Object... options) {
        return Run.against(
                api,
                "awx",
                "",
                Stream.concat(Stream.of("--all", "--budget", 300), Stream.of(options))
                        .toArray());
    }

    private List<String> testedPaths() {
        return Findings.in(folder)
                .json()
                .path("collections")
                .valueStream()
                .map(collection -> URI.create(collection.path("url").asText()).getPath())
                .toList();
    }

    @Test
    void theCollectionsAreFoundByLinksAndGetOneReport() throws Exception {
        try (Server server = Server.of(withAnIndex(broken))) {
            Run run = Run.at("awx", server.url("/"), "--all", "--budget", 300, "--report", folder)
                    .exits(1);

            assertThat(testedPaths()).containsExactly("/awx/labels/", "/awx/loans/", "/awx/vouchers/");
            assertThat(run.out())
                    .contains(
                            "/awx/vouchers/ does not conform",
                            "/awx/loans/ conforms",
                            "/awx/archive/ was not tested. It has no rows.",
                            "/awx/staff/ was not tested.");
            assertThat(server.calls()).extracting(Call::path).doesNotContain("/awx/logout/", "/awx/ping/7/");
            assertThat(Findings.in(folder).json().path("requests").asInt())
                    .isEqualTo(server.calls().size());
        }
        assertThat(folder.resolve("index.html"))
                .content(StandardCharsets.UTF_8)
                .contains("3 collections", "/awx/staff/", "percent__lt=");
        var junit = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("junit.xml").toFile());
        assertThat(junit.getElementsByTagName("testcase").getLength()).isEqualTo(3 * 45 + 2);
        assertThat(junit.getElementsByTagName("failure").getLength()).isEqualTo(1);
    }

    @Test
    void anOpenApiDocumentIsEnough() {
        String document =
                "{servers: [{url: /awx}], paths: {/loans: {get: {}}, /vouchers: {get: {}}, '/loans/{id}': {get: {}}}}";
        try (Server server =
                Server.of(call -> call.path().equals("/spec") ? Response.json(200, document) : shop.answer(call))) {
            Run.of("run", "--all", "--dialect", "awx", "--openapi", server.url("/spec"), "--report", folder)
                    .exits(0);
        }

        assertThat(testedPaths()).containsExactly("/awx/loans", "/awx/vouchers");
    }

    @Test
    void oneKnownFailuresFileKeepsTheCollectionsApart() {
        Path known = folder.resolve("known.txt");
        all(withAnIndex(broken), "--write-known-failures", known).exits(1);

        assertThat(known)
                .content()
                .contains("version: 2", "/awx/vouchers awx.compare")
                .doesNotContain("/awx/loans");
        all(withAnIndex(broken), "--known-failures", known).exits(0);
        Run.against(broken, "awx", "vouchers", "--known-failures", known).exits(0);
        all(withAnIndex(broken.renaming("^days__gte$", "days")), "--known-failures", known)
                .exits(1);
        assertThat(all(withAnIndex(shop), "--known-failures", known, "--write-known-failures", known)
                        .exits(1)
                        .rules("NOW PASSES"))
                .containsExactly("awx.compare");
        assertThat(known).content().doesNotContain("awx.compare");
    }

    @Test
    void aKnownFailureWithoutAPathExcusesItsRuleEverywhere() throws IOException {
        all(withAnIndex(broken), "--known-failures", Files.writeString(folder.resolve("known.txt"), "awx.compare"))
                .exits(0);
    }

    @Test
    void theConcurrencyAndTheRateHoldForAllCollectionsTogether() {
        AtomicInteger open = new AtomicInteger();
        AtomicInteger mostOpen = new AtomicInteger();
        Api slow = call -> {
            mostOpen.accumulateAndGet(open.incrementAndGet(), Math::max);
            LockSupport.parkNanos(15_000_000);
            open.decrementAndGet();
            return shop.answer(call);
        };
        try (Server server = Server.of(withAnIndex(slow))) {
            Run.at("awx", server.url("/awx/"), "--all", "--budget", 60, "--concurrency", 2)
                    .exits(0);
            assertThat(mostOpen).hasValue(2);
        }
        try (Server server = Server.of(withAnIndex(shop))) {
            long start = System.nanoTime();
            Run.at("awx", server.url("/awx/"), "--all", "--budget", 60, "--rate", 100)
                    .exits(0);
            assertThat(Duration.ofNanos(System.nanoTime() - start))
                    .isGreaterThan(Duration.ofMillis(10L * (server.calls().size() - 1)));
        }
    }

    @Test
    void aCollectionThatCannotBeTestedStopsNoOtherAndIsNoSuccess() {
        Api api = withAnIndex(
                call -> call.path().contains("loans") && call.readable().contains("days")
                        ? Response.json(401, "{}")
                        : shop.answer(call));

        all(api, "--report", folder).cannotRun("/awx/loans/");

        assertThat(testedPaths()).containsExactly("/awx/labels/", "/awx/vouchers/");
        assertThat(all(api, "--exclude", "*/loans").exits(0).out())
                .contains("/awx/loans/ was not tested. It is excluded.");
    }

    @Test
    void aListThatCrashesIsAFailure() {
        Api api = withAnIndex(call -> (call.path().contains("loans") ? Breakage.crashing() : shop).answer(call));

        assertThat(all(api).exits(1).rules("FAILED")).containsExactly("awx.envelope");
    }

    @Test
    void findingNothingToJudgeIsNoSuccess() {
        all(shop).cannotRun("found no list");
        all(withAnIndex(new Bookshop(0))).cannotRun("could be judged");
        all(Breakage.answering(401, "{}")).cannotRun("401");
        Run.against(withAnIndex(shop), "awx", "").cannotRun("add --all");
        Run.against(shop, "awx", "loans", "--exclude", "/x").cannotRun("Add --all");
    }

    @Test
    void aRecordingReplays() {
        RecordingTest.assertReplayAgrees(folder, withAnIndex(broken), "awx", "", "--all", "--budget", 300)
                .exits(1);
    }

    @Test
    void theJavaApiNamesEachRuleByItsCollection() {
        try (Server server = Server.of(withAnIndex(broken))) {
            Report report = Tck.wholeApi("awx", URI.create(server.url("/awx/")))
                    .exclude("/awx/l*")
                    .concurrency(1)
                    .run();

            assertThat(report.rules())
                    .filteredOn(RuleResult::failsRun)
                    .extracting(RuleResult::id)
                    .containsExactly("/awx/vouchers awx.compare");
        }
    }
}
