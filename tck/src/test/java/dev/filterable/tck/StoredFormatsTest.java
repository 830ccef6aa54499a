package dev.filterable.tck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.model.Profile;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.recording.ApiRecording;
import dev.filterable.tck.internal.recording.NotRecordedException;
import dev.filterable.tck.internal.recording.Recording;
import dev.filterable.tck.internal.run.KnownFailures;
import dev.filterable.tck.internal.run.Settings;
import dev.filterable.tck.result.Report;
import dev.filterable.tck.result.RuleResult;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that users have stored must open in every release, so the samples of each version never change. */
class StoredFormatsTest {
    private static final Path SAMPLES = Path.of("src/test/resources/version-1");
    private static final Path VERSION_2 = Path.of("src/test/resources/version-2");

    @TempDir
    Path folder;

    /** A sample as a Windows editor or PowerShell would save it. */
    private Path resaved(String name, String charset, boolean mark) throws IOException {
        String text =
                (mark ? "\uFEFF" : "") + Files.readString(SAMPLES.resolve(name)).replace("\n", "\r\n");
        return Files.writeString(folder.resolve(name), text, Charset.forName(charset));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "UTF-16BE, false"
    })
    void profilesAndKnownFailuresReadTheSameInAnyEncoding(String charset, boolean mark) throws IOException {
        assertThat(KnownFailures.read(resaved("known-failures.txt", charset, mark)))
                .containsExactly("awx.not", "bluecat.total");
        assertThat(Profile.read(resaved("profile.yaml", charset, mark)))
                .isEqualTo(new Profile(
                        "isbn",
                        List.of("résumé", "author.url"),
                        Map.of("pages", "page_count"),
                        Map.of("price", Type.DECIMAL),
                        List.of("password"),
                        true));
    }

    @Test
    void aRecordingOpensAndServesItsAnswers() {
        Path recording = SAMPLES.resolve("recording");
        Settings settings = Settings.recordedIn(recording);
        assertThat(settings.plan().seed()).isEqualTo(7);
        assertThat(settings.plan().declarations().offers()).containsExactly("title");
        assertThat(settings.knownFailures()).containsExactly("awx.not");

        try (Recording server = Recording.serve(recording)) {
            assertThat(server.send(Request.get("/books", Param.list("title", "a+b c")))
                            .body())
                    .contains("a+b c");
            assertThatThrownBy(() -> server.send(Request.get("/books", Param.list("title", "a+b c", "page", 2))))
                    .isInstanceOf(NotRecordedException.class);
        }
    }

    @Test
    void aRecordingOfAWholeApiReplaysWithTheFailuresItHad() {
        Report report = Tck.replay(VERSION_2.resolve("recording")).run();

        assertThat(report.conforms()).isFalse();
        assertThat(report.rules())
                .filteredOn(RuleResult::failsRun)
                .extracting(RuleResult::id)
                .containsExactlyInAnyOrder(
                        "/stock/api/vehicles nautobot.or",
                        "/stock/api/vehicles nautobot.negation",
                        "/stock/api/vehicles nautobot.null",
                        "/stock/api/vehicles nautobot.regex",
                        "/stock/api/vehicles nautobot.page");
    }

    @Test
    void knownFailuresThatNameTheirCollectionExcuseIt() {
        Tck replay = Tck.replay(VERSION_2.resolve("recording"));

        Report report =
                replay.knownFailures(VERSION_2.resolve("known-failures.txt")).run();

        assertThat(report.conforms()).isTrue();
    }

    @Test
    void aRecordingWithSharedRowsServesWholeBodies() {
        Path vehicles = ApiRecording.folderOf(VERSION_2.resolve("recording"), "/stock/api/vehicles/");

        try (Recording server = Recording.serve(vehicles)) {
            String body = server.send(Request.get("/stock/api/vehicles/", Param.list("limit", 1000)))
                    .body();
            assertThat(body).contains("\"count\":60", "a_b van").doesNotContain("{{");
        }
    }

    @Test
    void aNewerFormatAsksForANewerKit() throws IOException {
        Path file = Files.writeString(folder.resolve("recording.json"), "{\"version\": 3}");
        Path list = Files.writeString(folder.resolve("known.txt"), "version: 3");
        Files.createDirectory(folder.resolve("mappings"));
        assertThatThrownBy(() -> Tck.replay(folder)).hasMessageContaining("newer kit");
        assertThatThrownBy(() -> Profile.read(file)).hasMessageContaining("newer kit");
        assertThatThrownBy(() -> KnownFailures.read(list)).hasMessageContaining("newer kit");
    }
}
