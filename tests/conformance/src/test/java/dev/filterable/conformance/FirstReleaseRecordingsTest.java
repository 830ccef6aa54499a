package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Recordings that the jar of release 0.1.0 made of the {@link Bookshop} and the {@link Inventory}, sound and broken.
 * The expected values are from that jar's reports, so neither they nor the archive ever change.
 */
class FirstReleaseRecordingsTest {
    /** Compressed as a whole, because the thousands of small mappings repeat each other. */
    private static final Path ARCHIVE = Path.of("src/test/resources/recordings-0.1.0.zip.gz");

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            awx-sound               | 0 | 368 |
            nautobot-sound          | 0 | 369 |
            manageiq-sound          | 0 | 368 |
            concrete-sound          | 0 | 369 |
            bluecat-sound           | 0 | 368 |
            bluecat-changing        | 0 | 114 |
            awx-half-characters     | 0 | 233 |
            awx-broken              | 1 | 276 | unknown contains compare
            awx-credentials         | 1 | 281 | key exact iexact contains affix compare in text
            nautobot-broken         | 1 | 293 | negation strict error number date
            manageiq-broken         | 1 | 289 | or independent compare
            manageiq-fixture-broken | 1 | 341 | and date instant-ops compare
            concrete-broken         | 1 | 209 | compare not
            bluecat-broken          | 1 | 282 | and-or number
            """)
    void aRecordingReplaysWithItsExitCodeAndFailedRules(String name, int exit, int requests, String failedRules)
            throws IOException {
        Run run = replay(name).exits(exit);

        JsonNode report =
                Response.JSON.readTree(folder.resolve("report/report.json").toFile());
        assertThat(report.path("rules").valueStream())
                .filteredOn(rule -> rule.path("verdict").asText().equals("failed"))
                .map(rule -> rule.path("id").asText().replaceFirst("\\w+\\.", ""))
                .containsExactlyInAnyOrderElementsOf(failedRules == null ? List.of() : List.of(failedRules.split(" ")));
        assertThat(run.out()).doesNotContain("Not recorded");
        assertThat(report.path("requests").asInt()).isEqualTo(requests);
    }

    @Test
    void aMissingMappingIsNeverAVerdict() throws IOException {
        Path recording = unpack("awx-sound");
        try (var mappings = Files.newDirectoryStream(recording.resolve("mappings"))) {
            for (Path mapping : mappings) {
                if (Files.readString(mapping).contains("\"name\" : \"GET /awx/books?title")) {
                    Files.delete(mapping);
                }
            }
        }
        Run.of("run", "--replay", recording).cannotRun("Not recorded");
    }

    private Run replay(String name) throws IOException {
        return Run.of("run", "--replay", unpack(name), "--report", folder.resolve("report"));
    }

    private Path unpack(String name) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new GZIPInputStream(Files.newInputStream(ARCHIVE)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().startsWith(name + "/")) {
                    Path file = folder.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(zip, file);
                }
            }
        }
        return folder.resolve(name);
    }
}
