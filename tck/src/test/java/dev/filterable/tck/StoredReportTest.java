package dev.filterable.tck;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.filterable.tck.internal.report.ReportFiles;
import dev.filterable.tck.internal.report.Timing;
import dev.filterable.tck.internal.rules.Coverage;
import dev.filterable.tck.internal.rules.Results;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Users' scripts read report.json, so the kit must keep writing every member of version 1 with the same name and
 * meaning. The sample is a report of release 0.1.0, cut down to one rule for each verdict, and never changes.
 */
class StoredReportTest {
    private static final Path SAMPLE = Path.of("src/test/resources/version-1/report.json");

    private static final Timing TIMING =
            new Timing(Instant.parse("2026-03-01T09:30:00.250Z"), Duration.ofMillis(61_005));

    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    @Test
    void theSameResultsGiveEveryMemberOfTheSample(@TempDir Path folder) throws IOException {
        String sample = Files.readString(SAMPLE);
        String withOwnNames = sample.replace("\"known failure\"", "\"known_failure\"")
                .replace("\"not offered\"", "\"not_offered\"")
                .replace("\"rules\"", "\"causes\": [], \"coverage\": {\"filters\": {}}, \"outcomes\"")
                .replace("\"findings\"", "\"evidence\"");

        ReportFiles.write(folder, JSON.readValue(withOwnNames, Results.class), TIMING);

        assertKept(
                JSON.readTree(sample),
                JSON.readTree(folder.resolve("report.json").toFile()),
                "report");
    }

    @Test
    void onlyJunitXmlSaysWhenTheRunWas(@TempDir Path folder) {
        Results report = new Results(
                "awx",
                "any-data",
                URI.create("http://localhost/books"),
                1,
                0,
                List.of(),
                List.of(),
                List.of(),
                new Coverage(Map.of()),
                null);
        ReportFiles.write(folder.resolve("first"), report, TIMING);
        ReportFiles.write(folder.resolve("second"), report, new Timing(Instant.EPOCH, Duration.ZERO));

        assertThat(folder.resolve("first/junit.xml"))
                .content()
                .contains(" time=\"61.005\" timestamp=\"2026-03-01T09:30:00\">");
        assertThat(folder.resolve("first/report.json")).hasSameBinaryContentAs(folder.resolve("second/report.json"));
    }

    /** A later release may add members to an object. */
    private static void assertKept(JsonNode stored, JsonNode written, String path) {
        assertThat(written.getNodeType()).as(path).isEqualTo(stored.getNodeType());
        if (stored.isObject()) {
            for (var member : stored.properties()) {
                assertKept(member.getValue(), written.path(member.getKey()), path + "." + member.getKey());
            }
        } else if (stored.isArray()) {
            assertThat(written).as(path).hasSameSizeAs(stored);
            for (int i = 0; i < stored.size(); i++) {
                assertKept(stored.get(i), written.get(i), path + "[" + i + "]");
            }
        } else {
            assertThat(written).as(path).isEqualTo(stored);
        }
    }
}
