package dev.filterable.tck.internal.rules;

import dev.filterable.tck.result.Finding;
import dev.filterable.tck.result.RuleResult;
import dev.filterable.tck.result.Verdict;
import java.util.ArrayList;
import java.util.List;

/** What a run found for one rule. */
public record RuleOutcome(
        String id,
        String summary,
        Verdict verdict,
        boolean advice,
        boolean failsRun,
        int checksPassed,
        int checksFailed,
        List<Evidence> evidence,
        List<String> notes)
        implements RuleResult {

    @Override
    public List<Finding> findings() {
        return List.copyOf(evidence);
    }

    /** Applies the user's settings to an outcome that has not been judged yet. */
    RuleOutcome judged(boolean strict, boolean knownFailure) {
        boolean failed = verdict == Verdict.FAILED;
        boolean nowPasses = knownFailure && verdict == Verdict.PASSED;
        List<String> allNotes = new ArrayList<>(notes);
        if (nowPasses) {
            allNotes.add(0, "Listed as a known failure, but it passes now. Remove it from the file.");
        }
        return new RuleOutcome(
                id,
                summary,
                failed && knownFailure ? Verdict.KNOWN_FAILURE : verdict,
                advice,
                nowPasses || (failed && !knownFailure && (strict || !advice)),
                checksPassed,
                checksFailed,
                evidence,
                allNotes);
    }

    RuleOutcome named(String otherId) {
        return new RuleOutcome(
                otherId, summary, verdict, advice, failsRun, checksPassed, checksFailed, evidence, notes);
    }
}
