package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.protocol.BudgetSpentException;
import dev.filterable.tck.internal.protocol.Client;
import dev.filterable.tck.internal.recording.NotRecordedException;
import dev.filterable.tck.internal.rules.Scorecard;
import dev.filterable.tck.result.CannotRunException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs checks within the budget, and keeps an error of the kit's own from ending the run. */
final class CheckScheduler {
    /** What is left of the budget after this share is for confirming and shrinking a failure. */
    private static final double UNTIL_ALL_DONE = 0.92;

    private final Client client;
    private final Scorecard scorecard;

    CheckScheduler(Client client) {
        this.client = client;
        this.scorecard = client.scorecard();
    }

    /** Returns the checks that were left. */
    List<Check> runUntil(double shareOfBudget, List<Check> checks) {
        int done = 0;
        try {
            for (; done < checks.size() && client.isWithin(shareOfBudget); done++) {
                run(checks.get(done));
            }
        } catch (BudgetSpentException inMidCheck) {
            // The check that was cut short stays among those left.
        }
        return checks.subList(done, checks.size());
    }

    /** Runs as many of the last checks as the budget allows, and enters the others as left out. */
    void finish(List<Check> checks) {
        List<Check> left = runUntil(UNTIL_ALL_DONE, checks).stream()
                .filter(check -> check.needed().getAsBoolean())
                .toList();
        left.forEach(check -> scorecard.outOfBudget(check.rule(), check.topic()));
        if (!left.isEmpty()) {
            scorecard.note(left.size() + " less telling checks were left out to stay within " + client.budget()
                    + " requests. Raise --budget to run them.");
        }
    }

    private void run(Check check) {
        if (check.needed().getAsBoolean()) {
            guarded(check.rule(), "checking a rule", () -> {
                check.action().run();
                return true;
            });
        }
    }

    /** The result of a step that prepares checks, or nothing if the kit failed at it. */
    <T> Optional<T> attempt(String during, Supplier<T> step) {
        return guarded(null, during, step);
    }

    <T> List<T> plan(String during, Supplier<List<T>> step) {
        return attempt(during, step).orElse(List.of());
    }

    private <T> Optional<T> guarded(@Nullable String rule, String during, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BudgetSpentException | CannotRunException | NotRecordedException endsTheRun) {
            throw endsTheRun;
        } catch (RuntimeException | StackOverflowError e) {
            scorecard.kitFailed(rule, during, e);
            return Optional.empty();
        }
    }
}
