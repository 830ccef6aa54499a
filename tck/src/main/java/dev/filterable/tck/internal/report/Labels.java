package dev.filterable.tck.internal.report;

import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.rules.ApiResults;
import dev.filterable.tck.internal.rules.Cause;
import dev.filterable.tck.internal.rules.Coverage;
import dev.filterable.tck.internal.rules.Results;
import dev.filterable.tck.internal.rules.RuleOutcome;
import dev.filterable.tck.result.Report;
import dev.filterable.tck.result.RuleResult;
import dev.filterable.tck.result.Verdict;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The words that all forms of the report share. */
final class Labels {
    private static final String ADVICE = "advice";

    private Labels() {}

    static String outcome(Results results) {
        return outcome(results, results.whyNoVerdict());
    }

    static String outcome(ApiResults api) {
        return outcome(api, api.whyNoVerdict());
    }

    private static String outcome(Report report, @Nullable String whyNoVerdict) {
        if (whyNoVerdict != null) {
            return "could not run";
        }
        return report.conforms() ? "conforms" : "does not conform";
    }

    /** The verdict's label, except that a failure that does not fail the run is called advice. */
    static String status(RuleResult rule) {
        if (rule.verdict() == Verdict.FAILED && !rule.failsRun()) {
            return ADVICE;
        }
        return rule.verdict() == Verdict.PASSED && rule.failsRun()
                ? "now passes"
                : rule.verdict().label();
    }

    static String status(Cause cause, Results results) {
        List<RuleOutcome> broken = results.outcomes().stream()
                .filter(rule -> cause.rules().contains(rule.id()))
                .toList();
        if (broken.stream().anyMatch(rule -> rule.failsRun() && rule.advice() == cause.advice())) {
            return Verdict.FAILED.label();
        }
        return cause.advice() ? ADVICE : Verdict.KNOWN_FAILURE.label();
    }

    static String label(Coverage.Mark mark) {
        return Texts.lower(mark.name()).replace('_', ' ');
    }

    static String tally(Report report) {
        Map<String, Long> counts = report.rules().stream()
                .sorted(Comparator.comparing(RuleResult::verdict))
                .collect(Collectors.groupingBy(Labels::status, LinkedHashMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(entry -> entry.getValue() + " " + entry.getKey())
                .collect(Collectors.joining(", "));
    }

    static String extent(Cause cause) {
        return counted(cause.checksFailed(), "check") + " failed under " + String.join(", ", cause.rules()) + ".";
    }

    /** Rounded down, so that 100% means all. */
    static String share(Coverage coverage) {
        return coverage.offered() == 0 ? "0%" : coverage.checked() * 100 / coverage.offered() + "%";
    }

    static String checked(Coverage coverage) {
        return "Checked " + coverage.checked() + " of " + coverage.offered() + " pairs of a filter and an operator ("
                + share(coverage) + ").";
    }

    static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String capitalized(String words) {
        return Texts.upper(words.substring(0, 1)) + words.substring(1);
    }
}
