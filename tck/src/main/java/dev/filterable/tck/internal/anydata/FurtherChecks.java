package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.explore.Explorer;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.probe.Algebra;
import dev.filterable.tck.internal.probe.Combinations;
import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.probe.Hazard;
import dev.filterable.tck.internal.probe.Hazards;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.Refusal;
import dev.filterable.tck.internal.probe.Scene;
import dev.filterable.tck.internal.protocol.PagingChecks;
import dev.filterable.tck.internal.protocol.Protocol;
import dev.filterable.tck.internal.rules.Topic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Plans what follows the single terms: paging, refusals, order, combinations, laws and malformed values. */
final class FurtherChecks {
    private final Subject subject;
    private final Judge judge;
    private final RefusalChecks refusals;
    private final Agenda agenda;
    private final Grammar grammar;
    private final Protocol protocol;
    private final PagingChecks paging;

    FurtherChecks(Subject subject, Judge judge, RefusalChecks refusals, Agenda agenda) {
        this.subject = subject;
        this.judge = judge;
        this.refusals = refusals;
        this.agenda = agenda;
        grammar = subject.grammar();
        protocol = subject.endpoint().client().protocol();
        paging = new PagingChecks(subject.endpoint(), subject.key(), subject.isFirstRevision());
    }

    /**
     * @param scene the fields that the server is known to filter by
     * @param allFields also the others, which may still be sort keys
     */
    List<Check> plan(Scene scene, Scene allFields, List<Probe> passed) {
        List<Check> checks = new ArrayList<>();
        if (Survey.isBig(subject)) {
            checks.add(new Check(protocol.totalRule(), Topic.NONE, () -> Laws.checkSums(subject, passed)));
        }
        checks.addAll(pagingChecks(scene.sample(), passed));
        agenda.plan("planning refusals", () -> refusals.plan(scene)).forEach(refusal -> checks.add(check(refusal)));

        List<Probe> probes = new ArrayList<>();
        probes.addAll(agenda.plan("planning the dialect's own checks", () -> grammar.specials(scene)));
        probes.addAll(agenda.plan("planning combinations", () -> Combinations.of(scene, passed)));
        probes.addAll(agenda.plan("planning sorted requests", () -> OrderProbes.of(allFields, subject.key())));
        probes.addAll(agenda.plan("planning complements", () -> Laws.complements(scene, passed)));
        probes.addAll(beyondTheSlice(passed));
        if (subject.isFirstRevision()) {
            checks.addAll(Check.inTurns(probes.stream().map(this::check).toList(), Check::rule));
            return checks;
        }
        checks.addAll(withLawsAndHazards(scene, passed, probes));
        return checks;
    }

    private List<Check> withLawsAndHazards(Scene scene, List<Probe> passed, List<Probe> probes) {
        Explorer explorer = subject.explorer();
        List<Probe> laws = new ArrayList<>(agenda.plan("planning laws", () -> Algebra.of(scene, passed)));
        laws.addAll(agenda.plan("planning the dialect's laws", () -> explorer.laws(scene, subject.sideQuestions())));
        List<Hazard> hazards = new ArrayList<>(agenda.plan("planning malformed values", () -> explorer.hazards(scene)));
        hazards.addAll(
                agenda.plan("planning malformed values", () -> Hazards.of(scene, protocol.paging(), subject.key())));

        List<Check> checks = new ArrayList<>();
        agenda.plan("planning refusals", () -> explorer.refusals(scene)).forEach(refusal -> checks.add(check(refusal)));
        Stream.concat(laws.stream(), probes.stream()).map(this::check).forEach(checks::add);
        hazards.stream()
                .distinct()
                .forEach(hazard -> checks.add(new Check(hazard.rule(), hazard.topic(), () -> refusals.check(hazard))));
        return Check.inTurns(
                checks, check -> Objects.requireNonNullElse(check.topic().cause(), check.rule()));
    }

    private Check check(Refusal refusal) {
        return new Check(refusal.rule(), refusal.topic(), () -> refusals.check(refusal));
    }

    private Check check(Probe probe) {
        judge.expect(probe);
        return new Check(probe.rule(), probe.topic(), () -> {
            if (judge.run(probe) == Judge.Outcome.PASSED && probe.isWalkedByLinks()) {
                paging.walk(probe.params());
            }
        });
    }

    private List<Check> pagingChecks(Sample sample, List<Probe> passed) {
        List<Check> checks = new ArrayList<>();
        checks.add(walk(List.of()));
        checks.add(new Check(protocol.paging().sizeRule(), Topic.NONE, paging::sizes));
        passed.stream()
                .filter(probe -> !probe.advice()
                        && sample.count(probe.test(), Truth.YES)
                                >= Math.min(7, sample.rows().size() / 2))
                // A link must keep every value of a repeated parameter, and encode each one.
                .sorted(Comparator.comparingInt(
                                (Probe probe) -> -Math.min(2, probe.params().size()))
                        .thenComparing(probe -> !probe.param().value().matches(".*[&+%#].*")))
                .limit(2)
                .forEach(probe -> checks.add(walk(probe.params())));
        return checks;
    }

    private Check walk(List<Param> filter) {
        return new Check(protocol.paging().rule(), Topic.NONE, () -> paging.walk(filter));
    }

    /** Beyond the slice of a big collection, each row that comes back is checked by itself. */
    private List<Probe> beyondTheSlice(List<Probe> passed) {
        if (subject.narrowest().bound().isEmpty()) {
            return List.of();
        }
        Set<String> rules = new HashSet<>();
        return passed.stream()
                .filter(probe -> probe.term() != null && rules.add(probe.rule()))
                .flatMap(probe -> grammar.probe(Objects.requireNonNull(probe.term())).stream())
                .map(Probe::notNarrowable)
                .toList();
    }
}
