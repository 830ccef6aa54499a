package dev.filterable.tck.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.io.TextFiles;
import dev.filterable.tck.internal.rules.ApiResults;
import dev.filterable.tck.internal.rules.Results;
import java.nio.file.Path;

/** Writes the three files of {@code --report}. */
public final class ReportFiles {
    private ReportFiles() {}

    public static void write(Path folder, Results results, Timing timing) {
        write(folder, JUnitReport.of(results, timing), JsonReport.of(results), HtmlReport.of(results));
    }

    public static void write(Path folder, ApiResults api, Timing timing) {
        write(folder, JUnitReport.of(api, timing), JsonReport.of(api), HtmlReport.of(api));
    }

    private static void write(Path folder, String junit, JsonNode json, String html) {
        TextFiles.write(folder.resolve("junit.xml"), junit);
        TextFiles.write(folder.resolve("report.json"), Json.pretty(json));
        TextFiles.write(folder.resolve("index.html"), html);
    }
}
