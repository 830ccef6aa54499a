package dev.filterable.tck.internal.report;

import static dev.filterable.tck.internal.report.Markup.escape;

import dev.filterable.tck.internal.rules.ApiResults;
import dev.filterable.tck.internal.rules.Results;
import dev.filterable.tck.internal.rules.RuleOutcome;
import dev.filterable.tck.result.RuleResult;
import dev.filterable.tck.result.Verdict;
import java.math.BigDecimal;
import java.time.Duration;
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

    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private JUnitReport() {}

    static String of(Results results, Timing timing) {
        return DECLARATION
                + suite("filterable-tck." + results.dialect(), results.rules(), timing, results.whyNoVerdict());
    }

    /** One suite for each collection, and one for the run itself, which has the time. */
    static String of(ApiResults api, Timing timing) {
        String name = "filterable-tck." + api.dialect();
        StringBuilder xml = new StringBuilder(DECLARATION).append("<testsuites>\n");
        Timing untimed = new Timing(timing.start(), Duration.ZERO);
        for (Results results : api.collections()) {
            xml.append(suite(escape(name + "." + results.path()), results.rules(), untimed, null));
        }
        List<RuleResult> untested =
                api.untested().stream().map(JUnitReport::asSkipped).toList();
        return xml.append(suite(name, untested, timing, api.whyNoVerdict()))
                .append("</testsuites>\n")
                .toString();
    }

    private static RuleResult asSkipped(ApiResults.Untested list) {
        return new RuleOutcome(list.path(), list.why(), Verdict.INCONCLUSIVE, false, false, 0, 0, List.of(), List.of());
    }

    private static String suite(String suite, List<RuleResult> rules, Timing timing, @Nullable String whyIncomplete) {

        int errors = whyIncomplete == null ? 0 : 1;
        long failures = rules.stream().filter(RuleResult::failsRun).count();
        long skipped = rules.stream().filter(JUnitReport::isSkipped).count();
        StringBuilder xml = new StringBuilder();
        xml.append("<testsuite name=\"" + suite + "\" tests=\"" + (rules.size() + errors) + "\" failures=\"" + failures
                + "\" errors=\"" + errors + "\" skipped=\"" + skipped + "\" time=\""
                + BigDecimal.valueOf(timing.elapsed().toMillis(), 3) + "\" timestamp=\""
                + TIMESTAMP.format(timing.start()) + "\">\n");
        for (RuleResult rule : rules) {
            xml.append("  <testcase classname=\"" + suite + "\" name=\"" + escape(rule.id()) + "\">" + outcome(rule)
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
        String message = Labels.status(rule) + ": " + rule.summary();
        return "<" + element + " message=\"" + escape(message) + "\">" + escape(ConsoleReport.details(rule)) + "</"
                + element + ">";
    }
}
