package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.dialect.Dialect;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.protocol.BudgetSpentException;
import dev.filterable.tck.internal.protocol.Client;
import dev.filterable.tck.internal.rules.Results;
import dev.filterable.tck.internal.rules.Scorecard;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Tests one collection on whatever rows it holds, with requests that change nothing. */
public final class AnyDataRun {

    private static final int DEFAULT_BUDGET = 1500;

    /** Each request may cost such a server a scan of all its rows. */
    private static final int DEFAULT_BUDGET_IF_BIG = 600;

    /** The share of the budget after which single terms give way to the other checks. */
    private static final double UNTIL_TERMS_DONE = 0.55;

    private static final double UNTIL_TERMS_DONE_IN_FIRST_REVISION = 0.62;

    private final Plan plan;
    private final Dialect dialect;
    private final Client client;
    private final Scorecard scorecard;
    private final CheckScheduler scheduler;
    private final Random random;
    private final Consumer<String> progress;

    public AnyDataRun(Plan plan, Dialect dialect, Client client, Consumer<String> progress) {
        this.plan = plan;
        this.dialect = dialect;
        this.client = client;
        this.scorecard = client.scorecard();
        this.scheduler = new CheckScheduler(client);
        this.random = new Random(new Random(plan.seed()).nextLong());
        this.progress = progress;
    }

    public void run() {
        client.limitTo(plan.budget() > 0 ? plan.budget() : DEFAULT_BUDGET);
        CollectionSurvey survey = new CollectionSurvey(plan, dialect, client, scheduler);
        try {
            progress.accept("Reading " + plan.path());
            survey.open()
                    .ifPresentOrElse(
                            target -> test(target, survey),
                            () -> scorecard.explainUnreached(
                                    rule -> "Not reachable: the server fails on the list without any filter."));
        } catch (BudgetSpentException e) {
            scorecard.explainUnreached(rule -> UnreachedRules.OUT_OF_BUDGET);
            scorecard.incomplete(
                    "The budget of " + client.budget() + " requests ran out in mid-check. Raise --budget.");
        }
    }

    private void test(TargetCollection target, CollectionSurvey survey) {
        if (plan.budget() == 0 && CollectionSurvey.isBig(target)) {
            client.limitTo(DEFAULT_BUDGET_IF_BIG);
        }
        survey.narrow(target, random);
        RefusalChecks refusals = new RefusalChecks(target);
        ProbeRunner runner = new ProbeRunner(target, refusals.isLenient());
        askForLeanRows(target, runner);

        FilterDiscovery filters = new FilterDiscovery(target, scheduler, survey.members(target.narrowest()));
        Sample sample = filters.settle(refusals.isLenient());
        refusals.keepSecret(filters.secrets());
        progress.accept("Trying each operator on " + sample.fields().size() + " fields of "
                + sample.rows().size() + " rows");
        TermChecks terms = new TermChecks(target, runner, scheduler);
        List<Check> termsLeft = scheduler.runUntil(
                plan.isFirstRevision() ? UNTIL_TERMS_DONE_IN_FIRST_REVISION : UNTIL_TERMS_DONE,
                terms.checks(context(sample)));
        if (!terms.judgedAny()) {
            boolean cutShort = filters.ranOutOfBudget() || !termsLeft.isEmpty();
            scorecard.incomplete(
                    cutShort
                            ? "No filter could be judged within " + client.budget() + " requests. Raise --budget."
                            : Results.NOTHING_JUDGED);
        }

        progress.accept("Checking paging, refusals, order, combinations and laws");
        ProbeContext answered = context(new Sample(sample.fields(terms::mayFilterBy), sample.rows()));
        List<Check> rest = new FurtherChecks(target, runner, refusals, scheduler)
                .plan(answered, context(sample), List.copyOf(terms.passed()));
        scheduler.finish(Stream.concat(rest.stream(), termsLeft.stream()).toList());

        scorecard.explainUnreached(filters.unreachedRules(terms::mayFilterBy)::reason);
        if (target.collection().isChanging() || target.narrowest().isChanging()) {
            scorecard.note("The data changed during the run. A value that changed was not held against the server,"
                    + " and every check that does not depend on it still counts.");
        }
    }

    private ProbeContext context(Sample sample) {
        return new ProbeContext(dialect.grammar(), sample, random, plan.now());
    }

    /** Smaller rows make every later answer cheaper. Keys alone will do once all the rows are known. */
    private void askForLeanRows(TargetCollection target, ProbeRunner runner) {
        List<Param> lean = client.protocol().lean();
        Optional<Probe> sameRows = Optional.empty();
        if (!lean.isEmpty()) {
            sameRows = Optional.of(new Probe("nested", lean, RowPredicate.EVERY_ROW, List.of()));
        } else if (!plan.isFirstRevision() && target.collection().snapshot().complete()) {
            sameRows = target.explorer().keysOnly();
        }
        sameRows.filter(probe -> runner.run(probe.against(RowPredicate.NO_ROW)) == ProbeRunner.Outcome.PASSED)
                .ifPresent(probe -> target.alwaysSend(probe.params()));
    }
}
