package dev.filterable.tck.internal.report;

import static dev.filterable.tck.internal.report.Markup.escape;

import dev.filterable.tck.result.Report;
import dev.filterable.tck.result.RuleResult;
import dev.filterable.tck.result.Verdict;
import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One test case for each rule. What neither passes nor fails the run is skipped, with the reason. */
final class JUnitReport {
    /** The JUnit schema allows neither a zone nor a fraction. */
    private static final DateTimeFormatter TIMESTAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private JUnitReport() {}

    static String of(Report report, Timing timing, @Nullable String whyIncomplete) {
        String suite = "filterable-tck." + report.dialect();
        List<RuleResult> rules = report.rules();
        int errors = whyIncomplete == null ? 0 : 1;
        long failures = rules.stream().filter(RuleResult::failsRun).count();
        long skipped = rules.stream().filter(JUnitReport::isSkipped).count();
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuite name=\"" + suite + "\" tests=\"" + (rules.size() + errors) + "\" failures=\"" + failures
                + "\" errors=\"" + errors + "\" skipped=\"" + skipped + "\" time=\""
                + BigDecimal.valueOf(timing.elapsed().toMillis(), 3) + "\" timestamp=\""
                + TIMESTAMP.format(timing.start()) + "\">\n");
        for (RuleResult rule : rules) {
            xml.append("  <testcase classname=\"" + suite + "\" name=\"" + rule.id() + "\">" + outcome(rule)
                    + "</testcase>\n");
        }
        if (whyIncomplete != null) {
            xml.append("  <testcase classname=\"" + suite + "\" name=\"run\"><error message=\"" + escape(whyIncomplete)
                    + "\"/></testcase>\n");
        }
        return xml.append("</testsuite>\n").toString();
    }

    private static boolean isSkipped(RuleResult rule) {
        return !rule.failsRun() && rule.verdict() != Verdict.PASSED;
    }

    private static String outcome(RuleResult rule) {
        if (!rule.failsRun() && !isSkipped(rule)) {
            return "";
        }
        String element = rule.failsRun() ? "failure" : "skipped";
        String message = ConsoleReport.status(rule) + ": " + rule.summary();
        return "<" + element + " message=\"" + escape(message) + "\">" + escape(ConsoleReport.details(rule)) + "</"
                + element + ">";
    }
}
