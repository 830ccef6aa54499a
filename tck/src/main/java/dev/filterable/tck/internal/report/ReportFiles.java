package dev.filterable.tck.internal.report;

import dev.filterable.tck.internal.io.TextFiles;
import dev.filterable.tck.result.Report;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Writes the three files of {@code --report}. */
public final class ReportFiles {
    private ReportFiles() {}

    /** {@code whyIncomplete} is null unless the run found no failure and still cannot be called a success. */
    public static void write(Path folder, Report report, Timing timing, @Nullable String whyIncomplete) {
        String outcome = whyIncomplete != null ? "could not run" : report.conforms() ? "conforms" : "does not conform";
        TextFiles.write(folder.resolve("junit.xml"), JUnitReport.of(report, timing, whyIncomplete));
        TextFiles.write(folder.resolve("report.json"), JsonReport.of(report, outcome));
        TextFiles.write(folder.resolve("index.html"), HtmlReport.of(report, outcome));
    }
}
