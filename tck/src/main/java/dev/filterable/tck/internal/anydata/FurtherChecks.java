package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.explore.Explorer;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.probe.Combinations;
import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.probe.Hazard;
import dev.filterable.tck.internal.probe.Hazards;
import dev.filterable.tck.internal.probe.LogicLaws;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.Refusal;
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
    private final TargetCollection target;
    private final ProbeRunner runner;
    private final RefusalChecks refusals;
    private final CheckScheduler scheduler;
    private final Grammar grammar;
    private final Protocol protocol;
    private final PagingChecks paging;

    FurtherChecks(TargetCollection target, ProbeRunner runner, RefusalChecks refusals, CheckScheduler scheduler) {
        this.target = target;
        this.runner = runner;
        this.refusals = refusals;
        this.scheduler = scheduler;
        grammar = target.grammar();
        protocol = target.endpoint().client().protocol();
        paging = new PagingChecks(target.endpoint(), target.key(), target.isFirstRevision());
    }

    /**
     * @param context the fields that the server is known to filter by
     * @param allFields also the others, which may still be sort keys
     */
    List<Check> plan(ProbeContext context, ProbeContext allFields, List<Probe> passed) {
        List<Check> checks = new ArrayList<>();
        if (CollectionSurvey.isBig(target)) {
            checks.add(new Check(protocol.totalRule(), Topic.NONE, () -> ComplementLaws.checkSums(target, passed)));
        }
        checks.addAll(pagingChecks(context.sample(), passed));
        scheduler
                .plan("planning refusals", () -> refusals.plan(context))
                .forEach(refusal -> checks.add(check(refusal)));

        List<Probe> probes = new ArrayList<>();
        probes.addAll(scheduler.plan("planning the dialect's own checks", () -> grammar.specials(context)));
        probes.addAll(scheduler.plan("planning combinations", () -> Combinations.of(context, passed)));
        probes.addAll(scheduler.plan("planning sorted requests", () -> OrderProbes.of(allFields, target.key())));
        probes.addAll(scheduler.plan("planning complements", () -> ComplementLaws.complements(context, passed)));
        probes.addAll(beyondTheSlice(passed));
        if (target.isFirstRevision()) {
            checks.addAll(Check.inTurns(probes.stream().map(this::check).toList(), Check::rule));
            return checks;
        }
        checks.addAll(withLawsAndHazards(context, passed, probes));
        return checks;
    }

    private List<Check> withLawsAndHazards(ProbeContext context, List<Probe> passed, List<Probe> probes) {
        Explorer explorer = target.explorer();
        List<Probe> laws = new ArrayList<>(scheduler.plan("planning laws", () -> LogicLaws.of(context, passed)));
        laws.addAll(
                scheduler.plan("planning the dialect's laws", () -> explorer.laws(context, target.sideQuestions())));
        List<Hazard> hazards =
                new ArrayList<>(scheduler.plan("planning malformed values", () -> explorer.hazards(context)));
        hazards.addAll(scheduler.plan(
                "planning malformed values", () -> Hazards.of(context, protocol.paging(), target.key())));

        List<Check> checks = new ArrayList<>();
        scheduler
                .plan("planning refusals", () -> explorer.refusals(context))
                .forEach(refusal -> checks.add(check(refusal)));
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
        runner.expect(probe);
        return new Check(probe.rule(), probe.topic(), () -> {
            if (runner.run(probe) == ProbeRunner.Outcome.PASSED && probe.isWalkedByLinks()) {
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
                .filter(probe -> !JoinRepeats.mayAffect(probe, protocol))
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
        if (target.narrowest().bound().isEmpty()) {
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
