package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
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
    void stockWireMockServesARecording() throws IOException {
        Run.against(shop, "awx", "vouchers", "--record", folder).exits(0);
        WireMockServer wireMock = new WireMockServer(WireMockConfiguration.options()
                .bindAddress("127.0.0.1")
                .dynamicPort()
                .usingFilesUnderDirectory(folder.toString()));
        wireMock.start();
        try {
            Run.at("awx", "http://127.0.0.1:" + wireMock.port() + "/awx/vouchers")
                    .exits(0);
            assertThat(wireMock.findAllUnmatchedRequests()).isEmpty();
        } finally {
            wireMock.stop();
        }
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
