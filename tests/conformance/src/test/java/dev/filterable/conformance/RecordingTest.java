package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingTest {
    private final Bookshop shop = new Bookshop(20);

    @TempDir
    Path folder;

    /** Records a run, then replays it with the server gone, and demands the very same report. */
    static Run assertReplayAgrees(Path folder, Api api, String dialect, String collection, Object... options) {
        Object[] recording = {"--record", folder.resolve("recording"), "--report", folder.resolve("live")};
        Run live = Run.against(
                api,
                dialect,
                collection,
                Stream.concat(Stream.of(recording), Stream.of(options)).toArray());
        Run.of(
                        "run",
                        "--dialect",
                        dialect,
                        "--replay",
                        folder.resolve("recording"),
                        "--report",
                        folder.resolve("replay"))
                .exits(live.exit());
        assertThat(folder.resolve("replay/report.json")).hasSameBinaryContentAs(folder.resolve("live/report.json"));
        return live;
    }

    @ParameterizedTest
    @ValueSource(strings = {"awx", "nautobot", "manageiq", "concrete", "bluecat"})
    void aReplayAgreesWithItsLiveRun(String dialect) {
        assertReplayAgrees(folder, shop, dialect, "loans", "--seed", 7, "--strict")
                .exits(0);
    }

    @Test
    void failuresAndDroppedConnectionsReplayToo() {
        Api broken = shop.renaming("__gte$", "__gt").when("nosuchfield", call -> Response.HANG_UP);
        assertReplayAgrees(folder, broken, "awx", "vouchers").exits(1);
    }

    @Test
    void answersThatChangedReplayInTheirOrder() {
        Api changing = shop.churningEvery(1);
        assertThat(assertReplayAgrees(folder, changing, "bluecat", "books", "--budget", 300)
                        .exits(0)
                        .out())
                .contains("The data changed");
    }

    @Test
    void recordingTwiceGivesTheSameFiles() throws IOException {
        try (Server server = Server.of(shop)) {
            Run.at("awx", server.url("/awx/vouchers"), "--record", folder.resolve("a"), "--seed", 2)
                    .exits(0);
            Run.at("awx", server.url("/awx/vouchers"), "--record", folder.resolve("a"))
                    .exits(0);
            Run.at("awx", server.url("/awx/vouchers"), "--record", folder.resolve("b"))
                    .exits(0);
        }
        assertThat(contents(folder.resolve("a"))).hasSizeGreaterThan(1).isEqualTo(contents(folder.resolve("b")));
    }

    @Test
    void aRequestThatWasNotRecordedIsNeverAVerdict() throws IOException {
        Run.against(shop, "awx", "vouchers", "--record", folder).exits(0);
        Path mappings = folder.resolve("mappings/tck.json");
        Files.write(
                mappings,
                Files.readAllLines(mappings).stream()
                        .filter(line -> !line.contains("?percent__lte="))
                        .toList());

        Run.of("run", "--replay", folder, "--report", folder.resolve("report")).cannotRun("Not recorded");
        assertThat(folder.resolve("report/junit.xml")).content().contains("failures=\"0\"");
        Run.of("run", "--replay", folder, "--seed", 5).cannotRun("not recorded");
        Run.of("run", "--replay", folder, "--dialect", "bluecat").cannotRun("awx");
    }

    @Test
    void threeHundredWideRowsTakeLittleRoomAndStockWireMockServesThem() throws IOException {
        Api wide = new Bookshop(300)
                .editingRows(row -> row.put("blurb", "{{braces}} \"é海😀\" " + "long text ".repeat(200)));
        Map<String, Response> answers = new ConcurrentHashMap<>();
        Api noted = call -> {
            Response response = wide.answer(call);
            answers.put(call.method() + call.path() + call.readable(), response);
            return response;
        };
        Run.against(noted, "awx", "books", "--record", folder).exits(0);

        assertThat(contents(folder).values().stream().mapToLong(String::length).sum())
                .isLessThan(5_000_000);
        WireMockServer wireMock = new WireMockServer(WireMockConfiguration.options()
                .bindAddress("127.0.0.1")
                .dynamicPort()
                .usingFilesUnderDirectory(folder.toString()));
        wireMock.start();
        try {
            List<String> urls = wireMock.getStubMappings().stream()
                    .filter(stub -> stub.getResponse().getBodyFileName() != null)
                    .map(stub -> stub.getRequest().getUrl())
                    .sorted()
                    .toList();
            assertThat(urls).hasSizeGreaterThan(500);
            for (int i = 0; i < urls.size(); i += 50) {
                URI uri = URI.create("http://127.0.0.1:" + wireMock.port() + urls.get(i));
                try (InputStream body =
                        uri.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
                    assertThat(new String(body.readAllBytes(), StandardCharsets.UTF_8))
                            .isEqualTo(answers.get("GET" + uri.getPath() + uri.getQuery())
                                    .body());
                }
            }
        } finally {
            wireMock.stop();
        }
    }

    @Test
    void anotherReleaseJudgesTheStoredResultsIfTheFilesAreIntact() throws IOException {
        Run.against(shop.renaming("^percent__lt$", "percent__lte"), "awx", "vouchers", "--record", folder)
                .exits(1);
        Path manifest = folder.resolve("recording.json");
        Files.writeString(manifest, Files.readString(manifest).replaceFirst("(\"kit\" : \")[^\"]*", "$10.1.9"));

        assertThat(Run.of("run", "--replay", folder).exits(1).out())
                .contains("FAILED  awx.compare", "kit 0.1.9 stored");
        Run.of(
                        "run",
                        "--replay",
                        folder,
                        "--known-failures",
                        Files.writeString(folder.resolve("known.txt"), "awx.compare"))
                .exits(0);

        Files.writeString(folder.resolve("mappings/tck.json"), "{\"mappings\": []}");
        Run.of("run", "--replay", folder).cannotRun("have changed");
    }

    @Test
    void aReplayNeverCallsOut() throws IOException {
        Run.against(shop, "awx", "vouchers", "--record", folder, "--budget", 40).exits(0);
        try (Server other = Server.of(shop)) {
            Files.writeString(
                    folder.resolve("mappings/proxy.json"),
                    "{\"priority\": 1, \"request\": {}, \"response\": {\"proxyBaseUrl\": \"" + other.url("") + "\"}}");
            Run.of("run", "--replay", folder).cannotRun("proxy");
            assertThat(other.calls()).isEmpty();
        }
    }

    private static Map<Path, String> contents(Path root) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(root.relativize(file), Files.readString(file));
            }
        }
        return contents;
    }
}
