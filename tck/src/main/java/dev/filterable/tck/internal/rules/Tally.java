package dev.filterable.tck.internal.rules;

import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.result.Finding;
import dev.filterable.tck.result.RuleResult;
import dev.filterable.tck.result.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The checks of one rule so far. */
final class Tally {
    private static final int MOST_SHOWN = 3;
    private static final int MOST_ROWS_SHOWN = 10;

    private final Rule rule;
    private final Map<Request, Fault> faults = new LinkedHashMap<>();
    private int passed;
    private int rightlyRefused;
    private @Nullable String whyNotOffered;
    private @Nullable String whyInconclusive;

    Tally(Rule rule) {
        this.rule = rule;
    }

    void pass() {
        passed++;
    }

    void rightlyRefused() {
        rightlyRefused++;
    }

    /** A server that refuses a filter altogether refuses its bad values too, which proves nothing. */
    private int passes() {
        return passed == 0 && whyNotOffered != null ? 0 : passed + rightlyRefused;
    }

    void fail(Fault fault) {
        faults.merge(
                fault.request(),
                fault.adviceIf(rule.advice()),
                (earlier, later) -> earlier.weight() == Fault.Weight.ADVICE ? later : earlier);
    }

    void notOffered(String why) {
        whyNotOffered = Objects.requireNonNullElse(whyNotOffered, why);
    }

    void inconclusive(String why) {
        whyInconclusive = Objects.requireNonNullElse(whyInconclusive, why);
    }

    long firmFaults() {
        return faults.values().stream()
                .filter(fault -> fault.weight() != Fault.Weight.ADVICE)
                .count();
    }

    RuleResult result(boolean known, boolean strict, Curl curl) {
        Verdict verdict = verdict(known);
        boolean advice = faults.isEmpty() ? rule.advice() : firmFaults() == 0;
        boolean nowPasses = known && verdict == Verdict.PASSED;
        boolean failsRun = nowPasses || (verdict == Verdict.FAILED && (strict || !advice));
        List<String> notes = new ArrayList<>();
        if (nowPasses) {
            notes.add("Listed as a known failure, but it passes now. Remove it from the file.");
        } else if (verdict == Verdict.NOT_OFFERED && whyNotOffered != null) {
            notes.add(whyNotOffered);
        } else if (verdict == Verdict.INCONCLUSIVE) {
            notes.add(Objects.requireNonNullElse(whyInconclusive, "No check reaches this rule on this data."));
        }
        if (!faults.isEmpty() && !rule.original().isEmpty()) {
            notes.add("The original breaks its own manual here: " + rule.original());
        }
        List<Finding> findings = faults.values().stream()
                .sorted(Comparator.comparing((Fault fault) -> fault.weight() == Fault.Weight.ADVICE)
                        .thenComparingInt(fault -> fault.request().target().length()))
                .limit(MOST_SHOWN)
                .map(fault -> finding(fault, curl))
                .toList();
        return new Outcome(
                rule.id(), rule.summary(), verdict, advice, failsRun, passes(), faults.size(), findings, notes);
    }

    private Verdict verdict(boolean known) {
        if (!faults.isEmpty()) {
            return known ? Verdict.KNOWN_FAILURE : Verdict.FAILED;
        }
        if (passes() > 0) {
            return Verdict.PASSED;
        }
        return whyNotOffered != null && whyInconclusive == null ? Verdict.NOT_OFFERED : Verdict.INCONCLUSIVE;
    }

    private static Finding finding(Fault fault, Curl curl) {
        return new Evidence(
                Texts.excerpt(fault.summary(), 600),
                fault.request().readable(),
                curl.line(fault.request()),
                shown(fault.missing()),
                shown(fault.surplus()),
                fault.weight() == Fault.Weight.ADVICE);
    }

    private static List<String> shown(List<String> rows) {
        return rows.stream()
                .limit(MOST_ROWS_SHOWN)
                .map(row -> Texts.excerpt(Texts.withVisibleEnds(row), 160))
                .toList();
    }

    private record Evidence(
            String summary, String request, String curl, List<String> missing, List<String> surplus, boolean advice)
            implements Finding {}

    private record Outcome(
            String id,
            String summary,
            Verdict verdict,
            boolean advice,
            boolean failsRun,
            int checksPassed,
            int checksFailed,
            List<Finding> findings,
            List<String> notes)
            implements RuleResult {}
}
