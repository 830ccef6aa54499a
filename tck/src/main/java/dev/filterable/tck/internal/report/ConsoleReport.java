package dev.filterable.tck.internal.report;

import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.rules.ApiResults;
import dev.filterable.tck.internal.rules.Cause;
import dev.filterable.tck.internal.rules.Results;
import dev.filterable.tck.result.Finding;
import dev.filterable.tck.result.Report;
import dev.filterable.tck.result.RuleResult;
import java.util.Comparator;
import java.util.List;

/** The report as plain text. */
public final class ConsoleReport {
    private ConsoleReport() {}

    public static String of(Results results) {
        StringBuilder text =
                new StringBuilder(causes(results)).append(brokenRules(results)).append('\n');
        results.notes().forEach(note -> text.append("Note: " + note + "\n"));
        if (results.coverage().offered() > 0) {
            text.append(Labels.checked(results.coverage()) + "\n");
        }
        return text.append(lastLine(results)).toString();
    }

    public static String of(ApiResults api) {
        StringBuilder text = new StringBuilder();
        for (Results results : api.collections()) {
            if (!results.causes().isEmpty() || !results.conforms()) {
                text.append("\n=== " + results.path() + " ===\n").append(of(results));
            }
        }
        text.append('\n');
        for (Results results : api.collections()) {
            text.append(results.path() + " " + Labels.outcome(results) + ": " + Labels.tally(results) + "\n");
        }
        api.notes().forEach(note -> text.append("Note: " + note + "\n"));
        return text.append(lastLine(api)).toString();
    }

    private static String lastLine(Report report) {
        return report.dialect() + ", " + report.mode() + ": " + Labels.tally(report) + " (" + report.requests()
                + " requests, seed " + report.seed() + ")\n";
    }

    private static String causes(Results results) {
        StringBuilder text = new StringBuilder();
        int number = 0;
        for (Cause cause : results.causes()) {
            text.append("\n" + ++number + ". " + cause.title() + " [" + Labels.status(cause, results) + "]\n");
            text.append("  " + Labels.extent(cause) + "\n").append(body(cause.notes(), cause.evidence()));
        }
        return text.toString();
    }

    /** What fails the run comes last, where a log is read first. */
    private static String brokenRules(Results results) {
        List<RuleResult> broken = results.rules().stream()
                .filter(rule -> rule.failsRun() || !rule.findings().isEmpty())
                .sorted(Comparator.comparing(RuleResult::failsRun))
                .toList();
        StringBuilder text = new StringBuilder(broken.isEmpty() ? "" : "\n");
        for (RuleResult rule : broken) {
            text.append(Texts.upper(Labels.status(rule)) + "  " + rule.id() + "\n  " + rule.summary() + "\n");
            if (rule.findings().isEmpty()) {
                text.append(body(rule.notes(), List.of()));
            }
        }
        return text.toString();
    }

    /** The rule in a sentence, the notes, and each finding. */
    public static String details(RuleResult rule) {
        return "  " + rule.summary() + "\n" + body(rule.notes(), rule.findings());
    }

    private static String body(List<String> notes, List<? extends Finding> findings) {
        StringBuilder text = new StringBuilder();
        notes.forEach(note -> text.append("  " + note + "\n"));
        for (Finding finding : findings) {
            text.append("\n  " + finding.request() + "\n");
            text.append("    " + (finding.advice() ? "Advice: " : "") + finding.summary() + "\n");
            finding.missing().forEach(row -> text.append("    missing  " + row + "\n"));
            finding.surplus().forEach(row -> text.append("    surplus  " + row + "\n"));
            text.append("    " + finding.curl() + "\n");
        }
        return text.toString();
    }
}
