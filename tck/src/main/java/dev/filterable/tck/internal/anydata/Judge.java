package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.protocol.Blame;
import dev.filterable.tck.internal.protocol.BudgetSpentException;
import dev.filterable.tck.internal.recording.NotRecordedException;
import dev.filterable.tck.internal.rules.Fault;
import dev.filterable.tck.internal.rules.Scorecard;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Predicate;

/** Runs probes, shrinks those that fail, and enters what came of each on the scorecard. */
final class Judge {
    private static final int MOST_SHRINKING_TRIES = 16;

    /** What came of a probe, for choosing the next ones. */
    enum Outcome {
        PASSED,
        /** Answered rightly, though a wrong answer would have looked the same. */
        UNTELLING,
        REFUSED,
        FAILED,
        SKIPPED
    }

    private final Subject subject;
    private final Scorecard scorecard;
    private final Set<String> declared;
    private final Predicate<Probe> mayBeIgnored;

    Judge(Subject subject, Set<String> declared, Predicate<Probe> mayBeIgnored) {
        this.subject = subject;
        this.scorecard = subject.scorecard();
        this.declared = declared;
        this.mayBeIgnored = mayBeIgnored;
    }

    Outcome run(Probe probe) {
        if (scorecard.hasEnoughFailures(probe.rule())) {
            return Outcome.SKIPPED;
        }
        try {
            return enter(new Trial(subject, probe).run());
        } catch (NotRecordedException e) {
            scorecard.notRecorded(probe.rule(), e.getMessage());
            return Outcome.SKIPPED;
        }
    }

    private Outcome enter(Trial.Result result) {
        Probe probe = result.probe();
        Answer answer = result.answer();
        if (answer == null) {
            scorecard.inconclusive(probe.rule(), "The server did not answer the requests that this check builds on.");
            return Outcome.SKIPPED;
        }
        boolean isDeclared = probe.offer() != null && declared.contains(probe.offer());
        if (answer.refused() && isDeclared) {
            String summary = "The OpenAPI document declares this filter, and the server refuses it with "
                    + answer.reply().describe();
            scorecard.fail(probe.rule(), Fault.of(answer.request(), summary).adviceIf(probe.advice()));
            return Outcome.REFUSED;
        }
        boolean excused = result.blame() != null && result.ignored() && !isDeclared && mayBeIgnored.test(probe);
        if (answer.refused() || excused) {
            scorecard.notOffered(probe.rule(), answer.request(), answer.reply());
            return Outcome.REFUSED;
        }
        if (result.blame() != null) {
            Blame blame = shrink(result, result.blame());
            scorecard.fail(blame.rule(), blame.fault());
            return Outcome.FAILED;
        }
        if (!result.couldHaveFailed()) {
            scorecard.inconclusive(
                    probe.rule(), "No row of this data tells the right answer from the likely wrong one.");
            return Outcome.UNTELLING;
        }
        scorecard.pass(probe.rule());
        return Outcome.PASSED;
    }

    /** Takes the first simpler probe that fails as badly, for as long as there is one. */
    private Blame shrink(Trial.Result failure, Blame firstBlame) {
        Probe smallest = failure.probe();
        Blame blame = firstBlame;
        if (!blame.rule().equals(smallest.rule()) && scorecard.hasEnoughFailures(blame.rule())) {
            return blame;
        }
        try {
            Iterator<Probe> candidates = smallest.smaller().iterator();
            for (int tries = 0; tries < MOST_SHRINKING_TRIES && candidates.hasNext(); tries++) {
                Trial.Result result = new Trial(subject, candidates.next()).runQuickly();
                if (result.blame() != null && isAsBad(result.blame(), blame)) {
                    smallest = result.probe();
                    blame = result.blame();
                    candidates = smallest.smaller().iterator();
                }
            }
            Blame plain = new Trial(subject, smallest).runPlainly().blame();
            return plain != null && plain.rule().equals(blame.rule()) && isAsBad(plain, blame) ? plain : blame;
        } catch (BudgetSpentException | NotRecordedException cutShort) {
            return blame;
        }
    }

    private static boolean isAsBad(Blame candidate, Blame known) {
        return candidate.fault().weight().compareTo(known.fault().weight()) >= 0;
    }
}
