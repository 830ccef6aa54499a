package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.protocol.BudgetSpentException;
import dev.filterable.tck.internal.protocol.Violation;
import dev.filterable.tck.internal.recording.NotRecordedException;
import dev.filterable.tck.internal.rules.Coverage;
import dev.filterable.tck.internal.rules.Fault;
import dev.filterable.tck.internal.rules.Scorecard;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs probes, shrinks those that fail, and enters what came of each on the scorecard. */
final class ProbeRunner {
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

    private final TargetCollection target;
    private final Scorecard scorecard;
    private final boolean lenient;
    private final RepeatedFailures repeats = new RepeatedFailures();
    private final SortKeys sortKeys;

    /** {@code lenient} says whether the server ignores a name that it does not know. */
    ProbeRunner(TargetCollection target, boolean lenient) {
        this.target = target;
        this.scorecard = target.scorecard();
        this.lenient = lenient;
        sortKeys = new SortKeys(target);
    }

    /** Announces a probe that is to be run later. */
    void expect(Probe probe) {
        sortKeys.expect(probe);
    }

    Outcome run(Probe probe) {
        if (target.isFirstRevision() ? scorecard.hasEnoughFailures(probe.rule()) : repeats.isRepeat(probe)) {
            scorecard.skippedAsRepeat(probe.rule(), probe.topic());
            return Outcome.SKIPPED;
        }
        try {
            if (!target.isFirstRevision() && sortKeys.isNotOffered(probe)) {
                scorecard.notOffered(probe.rule(), "The server ignores the sort key in " + probe.params() + ".");
                return marked(probe, Coverage.Mark.NOT_OFFERED, Outcome.REFUSED);
            }
            return enter(new ProbeAttempt(target, probe).run());
        } catch (NotRecordedException e) {
            scorecard.notRecorded(probe.rule(), e.getMessage());
            return Outcome.SKIPPED;
        }
    }

    private Outcome enter(ProbeAttempt.Result result) {
        Probe probe = result.probe();
        Answer answer = result.answer();
        if (answer == null) {
            scorecard.inconclusive(
                    probe.rule(), "Not reachable: the server refuses the requests that the check builds on.");
            return Outcome.SKIPPED;
        }
        if (answer.refused()) {
            return enterRefusal(probe, answer);
        }
        if (result.violation() != null && result.ignored() && mayBeIgnored(probe)) {
            scorecard.notOffered(probe.rule(), answer.request(), answer.reply());
            return marked(probe, Coverage.Mark.NOT_OFFERED, Outcome.REFUSED);
        }
        if (result.violation() != null) {
            Violation violation = Diagnosis.of(target, shrink(result));
            scorecard.fail(violation.rule(), violation.fault());
            scorecard.mark(probe.topic(), Coverage.Mark.NOT_CHECKED);
            repeats.failed(probe, violation.fault());
            return Outcome.FAILED;
        }
        if (!result.couldHaveFailed()) {
            scorecard.inconclusive(
                    probe.rule(), "Not reachable: no unchanged row tells the right answer from the likely wrong one.");
            return marked(probe, Coverage.Mark.INCONCLUSIVE, Outcome.UNTELLING);
        }
        scorecard.pass(probe.rule());
        return marked(probe, Coverage.Mark.PASSED, Outcome.PASSED);
    }

    private Outcome enterRefusal(Probe probe, Answer answer) {
        if (probe.isRefusable()) {
            scorecard.rightlyRefused(probe.rule());
            return Outcome.REFUSED;
        }
        boolean brokenPromise = isDeclared(probe)
                && (target.isFirstRevision() || target.grammar().refusesTheName(answer.body()));
        if (brokenPromise && target.declarations().binding()) {
            String summary = "The OpenAPI document declares this filter, and the server refuses it with "
                    + answer.reply().describe();
            scorecard.fail(
                    probe.rule(),
                    Fault.of(answer.request(), summary)
                            .adviceIf(probe.advice())
                            .about(probe.topic().causedBy("Filters that the OpenAPI document declares are refused")));
            return Outcome.REFUSED;
        }
        if (brokenPromise) {
            scorecard.note("The server refuses filters that its OpenAPI document declares."
                    + " Name the document with --openapi to make that a failure.");
        }
        scorecard.notOffered(probe.rule(), answer.request(), answer.reply());
        return marked(probe, Coverage.Mark.NOT_OFFERED, Outcome.REFUSED);
    }

    private Outcome marked(Probe probe, Coverage.Mark mark, Outcome outcome) {
        scorecard.mark(probe.topic(), mark);
        return outcome;
    }

    private boolean isDeclared(Probe probe) {
        return probe.offer() != null && target.declarations().offers().contains(probe.offer());
    }

    /** A lenient server ignores whatever it does not offer, and need not offer a search, a level or part of a choice. */
    private boolean mayBeIgnored(Probe probe) {
        boolean optional = target.plan().profile().lenient()
                || List.of("search", "atleast").contains(probe.rule())
                || (!target.isFirstRevision() && searchesInAChoice(probe.term()));
        return lenient
                && optional
                && !(isDeclared(probe) && target.declarations().binding());
    }

    private static boolean searchesInAChoice(@Nullable Term term) {
        return term != null
                && term.field().type() == Type.ENUM
                && (term.op().isPartial()
                        || term.op().ignoresCase()
                        || term.op().isRegex());
    }

    /** Takes the first simpler probe that fails as badly, for as long as there is one. */
    private ProbeAttempt.Result shrink(ProbeAttempt.Result failure) {
        ProbeAttempt.Result smallest = failure;
        String blamed = violationOf(failure).rule();
        if (!blamed.equals(failure.probe().rule()) && scorecard.hasEnoughFailures(blamed)) {
            return failure;
        }
        try {
            Iterator<Probe> candidates = smallest.probe().smaller().iterator();
            for (int tries = 0; tries < MOST_SHRINKING_TRIES && candidates.hasNext(); tries++) {
                ProbeAttempt.Result result = new ProbeAttempt(target, candidates.next()).runQuickly();
                if (failsAsBadly(result, smallest)) {
                    smallest = result;
                    candidates = smallest.probe().smaller().iterator();
                }
            }
            if (JoinRepeats.mayAffect(
                    smallest.probe(), target.endpoint().client().protocol())) {
                // In pages of the default size, repeated rows could add a second fault to the one that was found.
                return smallest;
            }
            ProbeAttempt.Result plain = new ProbeAttempt(target, smallest.probe()).runPlainly();
            boolean sameFault = failsAsBadly(plain, smallest)
                    && violationOf(plain).rule().equals(violationOf(smallest).rule());
            // The default page size can be too small to reach the end, and so to name the rows that pages lose.
            return sameFault && !Diagnosis.isAcrossPages(violationOf(smallest)) ? plain : smallest;
        } catch (BudgetSpentException | NotRecordedException cutShort) {
            return smallest;
        }
    }

    private static Violation violationOf(ProbeAttempt.Result failure) {
        return Objects.requireNonNull(failure.violation());
    }

    private static boolean failsAsBadly(ProbeAttempt.Result candidate, ProbeAttempt.Result known) {
        return candidate.violation() != null
                && violationOf(candidate)
                                .fault()
                                .weight()
                                .compareTo(violationOf(known).fault().weight())
                        >= 0;
    }
}
