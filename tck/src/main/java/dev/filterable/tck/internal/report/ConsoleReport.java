package dev.filterable.tck.internal.report;

import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.result.Finding;
import dev.filterable.tck.result.Report;
import dev.filterable.tck.result.RuleResult;
import dev.filterable.tck.result.Verdict;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** The report as plain text. */
public final class ConsoleReport {
    private ConsoleReport() {}

    public static String of(Report report) {
        StringBuilder text = new StringBuilder();
        report.rules().stream()
                .filter(rule -> rule.failsRun() || !rule.findings().isEmpty())
                .sorted(Comparator.comparing(RuleResult::failsRun))
                .forEach(rule -> text.append('\n')
                        .append(Texts.upper(status(rule)) + "  " + rule.id() + "\n")
                        .append(details(rule)));
        text.append('\n');
        report.notes().forEach(note -> text.append("Note: " + note + "\n"));
        return text.append(report.dialect() + ", " + report.mode() + ": " + tally(report) + " (" + report.requests()
                        + " requests, seed " + report.seed() + ")\n")
                .toString();
    }

    /** The verdict's label, except that a failure that does not fail the run is called advice. */
    static String status(RuleResult rule) {
        if (rule.verdict() == Verdict.FAILED && !rule.failsRun()) {
            return "advice";
        }
        return rule.verdict() == Verdict.PASSED && rule.failsRun()
                ? "now passes"
                : rule.verdict().label();
    }

    static String tally(Report report) {
        Map<String, Long> counts = report.rules().stream()
                .sorted(Comparator.comparing(RuleResult::verdict))
                .collect(Collectors.groupingBy(ConsoleReport::status, LinkedHashMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(entry -> entry.getValue() + " " + entry.getKey())
                .collect(Collectors.joining(", "));
    }

    /** The rule in a sentence, the notes, and each finding. */
    public static String details(RuleResult rule) {
        StringBuilder text = new StringBuilder("  " + rule.summary() + "\n");
        rule.notes().forEach(note -> text.append("  " + note + "\n"));
        for (Finding finding : rule.findings()) {
            text.append("\n  " + finding.request() + "\n");
            text.append("    " + (finding.advice() ? "Advice: " : "") + finding.summary() + "\n");
            finding.missing().forEach(row -> text.append("    missing  " + row + "\n"));
            finding.surplus().forEach(row -> text.append("    surplus  " + row + "\n"));
            text.append("    " + finding.curl() + "\n");
        }
        return text.toString();
    }
}
