package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.dialect.Dialect;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.RowTest;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.probe.Combinations;
import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.Scene;
import dev.filterable.tck.internal.protocol.BudgetSpentException;
import dev.filterable.tck.internal.protocol.Client;
import dev.filterable.tck.internal.protocol.PagingChecks;
import dev.filterable.tck.internal.rules.Scorecard;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;

/** Tests one collection on whatever rows it holds, with GET requests only. */
public final class AnyDataRun {
    private static final int DEFAULT_BUDGET = 1500;

    /** Each request may cost such a server a scan of all its rows. */
    private static final int DEFAULT_BUDGET_IF_BIG = 600;

    /** Shares of the budget. What is left after the last is for confirming and shrinking a failure. */
    private static final double UNTIL_CALIBRATED = 0.35;

    private static final double UNTIL_TERMS_DONE = 0.62;
    private static final double UNTIL_ALL_DONE = 0.92;

    private final Plan plan;
    private final Dialect dialect;
    private final Client client;
    private final Scorecard scorecard;
    private final Grammar grammar;
    private final Random random;
    private final Consumer<String> progress;

    public AnyDataRun(Plan plan, Dialect dialect, Client client, Consumer<String> progress) {
        this.plan = plan;
        this.client = client;
        this.scorecard = client.scorecard();
        this.dialect = dialect;
        this.grammar = dialect.grammar();
        this.random = new Random(new Random(plan.seed()).nextLong());
        this.progress = progress;
    }

    public void run() {
        client.limitTo(plan.budget() > 0 ? plan.budget() : DEFAULT_BUDGET);
        plan.declarations().notes().forEach(scorecard::note);
        Survey survey = new Survey(plan, dialect, client);
        try {
            progress.accept("Reading " + plan.path());
            survey.open().ifPresent(subject -> test(subject, survey));
        } catch (BudgetSpentException e) {
            scorecard.incomplete(
                    "The budget of " + client.budget() + " requests ran out in mid-check. Raise --budget.");
        }
    }

    private void test(Subject subject, Survey survey) {
        if (plan.budget() == 0 && Survey.isBig(subject)) {
            client.limitTo(DEFAULT_BUDGET_IF_BIG);
        }
        survey.narrow(subject, random);
        RefusalChecks refusals = new RefusalChecks(subject);
        boolean lenient = refusals.checkUnknownName(plan.profile().lenient());
        Judge judge = new Judge(
                subject,
                plan.declarations().offers(),
                probe -> lenient
                        && (plan.profile().lenient()
                                || List.of("search", "atleast").contains(probe.rule())));
        askForLeanRows(subject, judge);

        Sample sample = calibrated(subject, survey.sample(subject.narrowest()), lenient);
        progress.accept("Trying each operator on " + sample.fields().size() + " fields of "
                + sample.rows().size() + " rows");
        TermChecks terms = new TermChecks(judge);
        List<Runnable> termsLeft =
                runUntil(UNTIL_TERMS_DONE, terms.checks(new Scene(grammar, sample, random, plan.now())));
        if (!terms.judgedAny()) {
            scorecard.incomplete("No filter could be judged: the server refuses them all, or the rows tell nothing."
                    + " Check --dialect, or name the fields in a --profile.");
        }

        progress.accept("Checking paging, refusals, order, combinations and laws");
        Scene scene =
                new Scene(grammar, new Sample(sample.fields(terms::mayFilterBy), sample.rows()), random, plan.now());
        List<Runnable> rest = new ArrayList<>(pagingChecks(subject, scene, terms.passed()));
        RefusalChecks.plan(scene, plan.profile())
                .forEach(refusal -> rest.add(
                        () -> refusals.check(refusal, lenient, plan.profile().lenient())));
        if (Survey.isBig(subject)) {
            rest.add(0, () -> Laws.checkSums(subject, terms.passed()));
        }
        furtherProbes(subject, scene, sample, terms.passed()).forEach(probe -> rest.add(() -> judge.run(probe)));
        rest.addAll(termsLeft);
        noteLimits(subject, runUntil(UNTIL_ALL_DONE, rest).size());
    }

    /** Returns the checks that were left. */
    private List<Runnable> runUntil(double shareOfBudget, List<Runnable> checks) {
        int done = 0;
        try {
            for (; done < checks.size() && isWithin(shareOfBudget); done++) {
                checks.get(done).run();
            }
            return checks.subList(done, checks.size());
        } catch (BudgetSpentException inMidCheck) {
            return checks.subList(done, checks.size());
        }
    }

    private boolean isWithin(double shareOfBudget) {
        return client.sent() < client.budget() * shareOfBudget;
    }

    private void askForLeanRows(Subject subject, Judge judge) {
        List<Param> lean = client.protocol().lean();
        if (!lean.isEmpty()) {
            Probe sameRows = new Probe("nested", lean, RowTest.EVERY_ROW, List.of()).against(RowTest.NO_ROW);
            if (judge.run(sameRows) == Judge.Outcome.PASSED) {
                subject.alwaysSend(lean);
            }
        }
    }

    private Sample calibrated(Subject subject, Sample guessed, boolean lenient) {
        Calibration calibration = new Calibration(subject, guessed, plan);
        List<Field> known =
                guessed.fields(field -> !lenient || !isWithin(UNTIL_CALIBRATED) || !calibration.isIgnored(field));
        if (known.stream().noneMatch(Field::isOwn)) {
            // To ignore every field is not leniency.
            known = guessed.fields();
        }
        List<Field> settled = new ArrayList<>();
        List<String> untested = new ArrayList<>();
        for (Field field : guessed.fields()) {
            Optional<Field> usable =
                    known.contains(field) && isWithin(UNTIL_CALIBRATED) ? calibration.settle(field) : Optional.empty();
            usable.ifPresentOrElse(settled::add, () -> untested.add(String.join(".", field.path())));
        }
        if (!untested.isEmpty()) {
            scorecard.note("Not tested, as no filter is known to go with them: " + String.join(", ", untested) + ".");
        }
        return new Sample(settled, guessed.rows());
    }

    private List<Runnable> pagingChecks(Subject subject, Scene scene, List<Probe> passed) {
        PagingChecks paging = new PagingChecks(subject.endpoint(), subject.key());
        List<Runnable> checks = new ArrayList<>(List.of(() -> paging.walk(List.of()), paging::sizes));
        Sample sample = scene.sample();
        passed.stream()
                .filter(probe -> !probe.advice()
                        && sample.count(probe.test(), Truth.YES)
                                >= Math.min(7, sample.rows().size() / 2))
                // A link must keep every value of a repeated parameter, and encode each one.
                .sorted(Comparator.comparingInt(
                                (Probe probe) -> -Math.min(2, probe.params().size()))
                        .thenComparing(probe -> !probe.param().value().matches(".*[&+%#].*")))
                .limit(2)
                .forEach(probe -> checks.add(() -> paging.walk(probe.params())));
        return checks;
    }

    /** One probe of each rule in turn, so that a small budget still reaches them all. */
    private List<Probe> furtherProbes(Subject subject, Scene scene, Sample allFields, List<Probe> passed) {
        List<Probe> probes = new ArrayList<>(grammar.specials(scene));
        probes.addAll(Combinations.of(scene, passed));
        probes.addAll(OrderProbes.of(new Scene(grammar, allFields, random, plan.now()), subject.key()));
        probes.addAll(Laws.complements(scene, passed));
        if (!subject.narrowest().bound().isEmpty()) {
            // Beyond the slice, each row that comes back is checked by itself.
            Set<String> rules = new HashSet<>();
            passed.stream()
                    .filter(probe -> probe.term() != null && rules.add(probe.rule()))
                    .flatMap(probe -> grammar.probe(Objects.requireNonNull(probe.term())).stream())
                    .forEach(probe -> probes.add(probe.notNarrowable()));
        }
        Map<String, Integer> turns = new HashMap<>();
        Map<Probe, Integer> turnOf = new HashMap<>();
        probes.forEach(probe -> turnOf.put(probe, turns.merge(probe.rule(), 1, Integer::sum)));
        probes.sort(Comparator.comparing(probe -> turnOf.getOrDefault(probe, 0)));
        return probes;
    }

    private void noteLimits(Subject subject, int checksLeft) {
        if (checksLeft > 0) {
            scorecard.note(checksLeft + " less telling checks were left out to stay within " + client.budget()
                    + " requests. Raise --budget to run them.");
        }
        if (subject.collection().isChanging() || subject.narrowest().isChanging()) {
            scorecard.note(
                    "The data changed during the run. Rows that changed under a check were not held against it.");
        }
    }
}
