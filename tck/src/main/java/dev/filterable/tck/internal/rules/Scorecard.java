package dev.filterable.tck.internal.rules;

import dev.filterable.tck.internal.http.Reply;
import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.io.Texts;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the outcome of every check. Rules are named without their dialect: {@code not} for {@code awx.not}. */
public final class Scorecard {
    private final String dialect;
    private final Fault.Weight weightOfErrorForm;
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final Map<String, Map<String, Coverage.Mark>> marks = new TreeMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private Function<Rule, String> whyUnreached = rule -> "Not reachable: the run has no check for this rule.";
    private @Nullable String whyIncomplete;

    /** With {@code exactErrors}, the body and the exact status of a refusal are required, and not just advised. */
    public Scorecard(String dialect, boolean exactErrors) {
        this.dialect = dialect;
        weightOfErrorForm = exactErrors ? Fault.Weight.REQUIRED : Fault.Weight.ADVICE;
        Rules.of(dialect).forEach(rule -> tallies.put(rule.id(), new Tally(rule)));
    }

    public void pass(String rule) {
        tally(rule).pass();
    }

    public void rightlyRefused(String rule) {
        tally(rule).rightlyRefused();
    }

    public void fail(String rule, Fault found) {
        Tally tally = tally(rule);
        Fault fault = found.weight() == Fault.Weight.ERROR_FORM ? found.weighing(weightOfErrorForm) : found;
        tally.fail(fault);
        mark(
                fault.topic(),
                fault.adviceIf(tally.rule().advice()).isAdvice() ? Coverage.Mark.ADVICE : Coverage.Mark.FAILED);
    }

    /** Passes or fails a check by what was found wrong, if anything. */
    public void judge(String rule, Optional<Fault> fault) {
        fault.ifPresentOrElse(found -> fail(rule, found), () -> pass(rule));
    }

    public void notOffered(String rule, Request request, Reply reply) {
        notOffered(rule, request.readable() + " was answered with " + reply.describe());
    }

    public void notOffered(String rule, String why) {
        tally(rule).notOffered(why);
    }

    public void inconclusive(String rule, String why) {
        tally(rule).inconclusive(why);
    }

    public void outOfBudget(String rule, Topic topic) {
        tally(rule).outOfBudget();
        mark(topic, Coverage.Mark.NOT_CHECKED);
    }

    public void skippedAsRepeat(String rule, Topic topic) {
        tally(rule).skippedAsRepeat();
        mark(topic, Coverage.Mark.NOT_CHECKED);
    }

    /** Enters an error of the kit's own. It says nothing about the server, so the rule can no longer pass. */
    public void kitFailed(@Nullable String rule, String during, Throwable error) {
        String place = Stream.of(error.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("dev.filterable."))
                .findFirst()
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
        String note = Texts.excerpt(
                "The kit itself failed while " + during + " (" + error + place
                        + "). This is our fault and not the server's. Please report it.",
                600);
        notes.add(note);
        if (rule != null) {
            tally(rule).kitFailed(note);
        }
    }

    /** Enters a cell of the coverage matrix, if the topic names a filter. */
    public void mark(Topic topic, Coverage.Mark mark) {
        if (topic.filter() != null) {
            marks.computeIfAbsent(Texts.excerpt(topic.filter(), 100), filter -> new LinkedHashMap<>())
                    .merge(topic.operator(), mark, (first, second) -> first.compareTo(second) < 0 ? first : second);
        }
    }

    /** Sets the reason that a rule gives if no check reached it. */
    public void explainUnreached(Function<Rule, String> reason) {
        whyUnreached = reason;
    }

    public void note(String note) {
        notes.add(Texts.excerpt(note, 600));
    }

    /** Marks the run as one that must not be called a success, though its failures stand. */
    public void incomplete(String why) {
        whyIncomplete = Objects.requireNonNullElse(whyIncomplete, why);
    }

    /** A request that a recording lacks is never a verdict. */
    public void notRecorded(String rule, @Nullable String request) {
        inconclusive(rule, "Not recorded: " + request);
        incomplete(
                "The recording lacks a request, so its run cannot be repeated. Record again. Not recorded: " + request);
    }

    /** Whether more checks of the rule would only repeat what is known. */
    public boolean hasEnoughFailures(String rule) {
        return tally(rule).firmFaults() >= 3;
    }

    /** The results, before {@code --strict} and the known failures are applied. */
    public Results results(String mode, URI url, long seed, int requests, Curl curl) {
        List<Causes.Breach> breaches = tallies.values().stream()
                .flatMap(tally -> tally.faults().stream().map(fault -> new Causes.Breach(tally.rule(), fault)))
                .toList();
        return new Results(
                dialect,
                mode,
                url,
                seed,
                requests,
                tallies.values().stream()
                        .map(tally -> tally.outcome(curl, whyUnreached))
                        .toList(),
                Stream.concat(notes.stream(), Stream.ofNullable(whyIncomplete)).toList(),
                Causes.of(breaches, curl),
                new Coverage(marks),
                whyIncomplete);
    }

    private Tally tally(String rule) {
        return Objects.requireNonNull(tallies.get(dialect + "." + rule), rule);
    }
}
