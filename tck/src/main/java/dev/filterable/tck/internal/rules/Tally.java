package dev.filterable.tck.internal.rules;

import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.result.Verdict;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The checks of one rule so far. */
final class Tally {
    private final Rule rule;
    private final Map<Request, Fault> faults = new LinkedHashMap<>();
    private final Set<String> kitErrors = new LinkedHashSet<>();
    private int passed;
    private int rightlyRefused;
    private int outOfBudget;
    private int skippedAsRepeats;
    private @Nullable String whyNotOffered;
    private @Nullable String whyInconclusive;

    Tally(Rule rule) {
        this.rule = rule;
    }

    Rule rule() {
        return rule;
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
                (earlier, later) -> earlier.isAdvice() ? later : earlier);
    }

    void notOffered(String why) {
        whyNotOffered = Objects.requireNonNullElse(whyNotOffered, why);
    }

    void inconclusive(String why) {
        whyInconclusive = Objects.requireNonNullElse(whyInconclusive, why);
    }

    void outOfBudget() {
        outOfBudget++;
    }

    void skippedAsRepeat() {
        skippedAsRepeats++;
    }

    void kitFailed(String note) {
        kitErrors.add(note);
    }

    Collection<Fault> faults() {
        return faults.values();
    }

    long firmFaults() {
        return faults.values().stream().filter(fault -> !fault.isAdvice()).count();
    }

    RuleOutcome outcome(Curl curl, Function<Rule, String> whyUnreached) {
        Verdict verdict = verdict();
        boolean advice = faults.isEmpty() ? rule.advice() : firmFaults() == 0;
        List<String> notes = new ArrayList<>(kitErrors);
        if (verdict == Verdict.NOT_OFFERED && whyNotOffered != null) {
            notes.add(whyNotOffered);
        } else if (verdict == Verdict.INCONCLUSIVE && kitErrors.isEmpty() && outOfBudget == 0) {
            notes.add(whyInconclusive == null ? whyUnreached.apply(rule) : whyInconclusive);
        }
        if (outOfBudget > 0) {
            notes.add("Out of budget: " + checks(outOfBudget) + " left out. Raise --budget to run them.");
        }
        if (skippedAsRepeats > 0) {
            notes.add(checks(skippedAsRepeats) + " left out, because the same filter or operator had already failed.");
        }
        notes.addAll(KnownDefects.notesOn(rule, Evidence.chosen(faults())));
        return new RuleOutcome(
                rule.id(),
                rule.summary(),
                verdict,
                advice,
                verdict == Verdict.FAILED && !advice,
                passes(),
                faults.size(),
                Evidence.best(faults(), curl),
                notes);
    }

    private static String checks(int count) {
        return count == 1 ? "1 check was" : count + " checks were";
    }

    private Verdict verdict() {
        if (!faults.isEmpty()) {
            return Verdict.FAILED;
        }
        if (!kitErrors.isEmpty()) {
            return Verdict.INCONCLUSIVE;
        }
        if (passes() > 0) {
            return Verdict.PASSED;
        }
        return whyNotOffered != null && whyInconclusive == null ? Verdict.NOT_OFFERED : Verdict.INCONCLUSIVE;
    }
}
