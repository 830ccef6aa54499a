package dev.filterable.tck.internal.rules;

import dev.filterable.tck.internal.http.Reply;
import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.result.RuleResult;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the outcome of every check. Rules are named without their dialect: {@code not} for {@code awx.not}. */
public final class Scorecard {
    private final String dialect;
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private @Nullable String whyIncomplete;

    public Scorecard(String dialect) {
        this.dialect = dialect;
        Rules.of(dialect).forEach(rule -> tallies.put(rule.id(), new Tally(rule)));
    }

    public void pass(String rule) {
        tally(rule).pass();
    }

    public void rightlyRefused(String rule) {
        tally(rule).rightlyRefused();
    }

    public void fail(String rule, Fault fault) {
        tally(rule).fail(fault);
    }

    /** Passes or fails a check by what was found wrong, if anything. */
    public void judge(String rule, Optional<Fault> fault) {
        fault.ifPresentOrElse(found -> fail(rule, found), () -> pass(rule));
    }

    public void notOffered(String rule, Request request, Reply reply) {
        tally(rule).notOffered(request.readable() + " was answered with " + reply.describe());
    }

    public void inconclusive(String rule, String why) {
        tally(rule).inconclusive(why);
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

    public Optional<String> whyIncomplete() {
        return Optional.ofNullable(whyIncomplete);
    }

    /** Whether more checks of the rule would only repeat what is known. */
    public boolean hasEnoughFailures(String rule) {
        return tally(rule).firmFaults() >= 3;
    }

    public List<String> notes() {
        return Stream.concat(notes.stream(), whyIncomplete().stream()).toList();
    }

    public List<RuleResult> results(Set<String> knownFailures, boolean strict, Curl curl) {
        return tallies.entrySet().stream()
                .map(entry -> entry.getValue().result(knownFailures.contains(entry.getKey()), strict, curl))
                .toList();
    }

    private Tally tally(String rule) {
        return Objects.requireNonNull(tallies.get(dialect + "." + rule), rule);
    }
}
