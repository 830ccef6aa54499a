package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.probe.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Tries every operator on every field, and remembers what the server accepts. */
final class TermChecks {
    private static final int MOST_STAND_INS = 3;

    private record Ranked(Probe probe, Term term, int rank) {
        List<Object> kind() {
            return List.of(probe.rule(), term.op(), term.negated());
        }
    }

    private record Offer(Field field, Op op, boolean negated) {
        static Offer of(Term term) {
            return new Offer(term.field(), term.op(), term.negated());
        }
    }

    private final TargetCollection target;
    private final ProbeRunner runner;
    private final CheckScheduler scheduler;
    private final List<Probe> passed = new ArrayList<>();
    private final Set<Field> answered = new HashSet<>();
    private final Set<Offer> accepted = new HashSet<>();
    private final Set<Offer> refused = new HashSet<>();
    private final Set<Op> brokenOnAnOwnField = EnumSet.noneOf(Op.class);
    private final List<Ranked> planned = new ArrayList<>();
    private final Set<Probe> tried = new HashSet<>();
    private final Set<List<Object>> seenKinds = new HashSet<>();
    private int failed;

    TermChecks(TargetCollection target, ProbeRunner runner, CheckScheduler scheduler) {
        this.target = target;
        this.runner = runner;
        this.scheduler = scheduler;
    }

    /** One check for each term, the most telling first. */
    List<Check> checks(ProbeContext context) {
        Map<Object, Integer> turns = new HashMap<>();
        for (Field field : context.sample().fields()) {
            planned.addAll(
                    scheduler.plan("choosing values for '" + field.member() + "'", () -> plan(context, field, turns)));
        }
        planned.sort(Comparator.comparingInt(Ranked::rank).thenComparing(ranked -> !isBasic(ranked.term())));
        return planned.stream()
                .map(ranked -> new Check(
                        ranked.probe().rule(),
                        ranked.term().topic(),
                        () -> runOrReplace(ranked),
                        () -> isNeeded(ranked)))
                .toList();
    }

    private List<Ranked> plan(ProbeContext context, Field field, Map<Object, Integer> turns) {
        Grammar grammar = context.grammar();
        Predicate<Term> canSpell =
                term -> !term.losesSpaces() && grammar.spell(term).isPresent();
        List<Ranked> plan = new ArrayList<>();
        for (Term term : Terms.of(field, context.sample(), context.random(), canSpell)) {
            Probe probe = grammar.probe(term).orElseThrow();
            int nthValue = turns.merge(Offer.of(term), 1, Integer::sum);
            int nthOfItsKind = turns.merge(
                    List.of(probe.rule(), term.op(), field.type(), term.negated(), field.depth(), nthValue),
                    1,
                    Integer::sum);
            int rank = target.isFirstRevision()
                    ? rankByDepth(term, nthValue, nthOfItsKind)
                    : rankByKind(term, nthValue, nthOfItsKind);
            plan.add(new Ranked(probe, term, rank));
        }
        return plan;
    }

    /**
     * First each kind of term once, then each operator on each of the row's own fields, then awkward values. However
     * wide the rows are, relations and negations get their turn.
     */
    private static int rankByKind(Term term, int nthValue, int nthOfItsKind) {
        boolean own = term.field().depth() == 0;
        if (nthOfItsKind == 1 && term.field().depth() <= 1) {
            return nthValue == 1 ? 0 : 1 + nthValue / (own ? 4 : 1);
        }
        return own ? nthValue + (term.negated() ? 1 : 0) : 1 + rankByDepth(term, nthValue, nthOfItsKind);
    }

    /** First each operator once, then the own fields' awkward values, then the rest of the related rows' fields. */
    private static int rankByDepth(Term term, int nthValue, int nthOfItsKind) {
        int depth = term.field().depth();
        if (depth == 0) {
            return nthValue;
        }
        boolean plainEquality = term.op() == Op.EQ && !term.negated();
        if (nthValue == 1 && depth == 1 && (nthOfItsKind == 1 || plainEquality)) {
            return 1;
        }
        return 100 * nthValue + nthOfItsKind;
    }

    private static boolean isBasic(Term term) {
        return term.field().isOwn() && !term.negated();
    }

    private boolean isNeeded(Ranked ranked) {
        Term term = ranked.term();
        boolean givenUp = target.isFirstRevision() && !isBasic(term) && brokenOnAnOwnField.contains(term.op());
        return !givenUp && !tried.contains(ranked.probe()) && !refused.contains(Offer.of(term));
    }

    /** If the first term of its kind tells nothing, as when its row has gone, others need not wait for their turn. */
    private void runOrReplace(Ranked first) {
        boolean firstOfItsKind = seenKinds.add(first.kind());
        if (run(first) != ProbeRunner.Outcome.UNTELLING || !firstOfItsKind || target.isFirstRevision()) {
            return;
        }
        List<Ranked> standIns = planned.stream()
                .filter(other -> other.kind().equals(first.kind()) && isNeeded(other))
                .limit(MOST_STAND_INS)
                .toList();
        for (Ranked standIn : standIns) {
            if (run(standIn) != ProbeRunner.Outcome.UNTELLING) {
                return;
            }
        }
    }

    private ProbeRunner.Outcome run(Ranked ranked) {
        Probe probe = ranked.probe();
        Term term = ranked.term();
        Offer offer = Offer.of(term);
        ProbeRunner.Outcome outcome = runner.run(probe);
        tried.add(probe);
        if (outcome == ProbeRunner.Outcome.PASSED || outcome == ProbeRunner.Outcome.UNTELLING) {
            accepted.add(offer);
            answered.add(term.field());
        }
        if (outcome == ProbeRunner.Outcome.PASSED) {
            passed.add(probe);
        } else if (outcome == ProbeRunner.Outcome.REFUSED && term.mustBeAccepted() && !accepted.contains(offer)) {
            refused.add(offer);
            refused.add(new Offer(term.field(), term.op(), true));
        } else if (outcome == ProbeRunner.Outcome.FAILED) {
            failed++;
            if (isBasic(term) && !probe.advice()) {
                brokenOnAnOwnField.add(term.op());
            }
        }
        return outcome;
    }

    List<Probe> passed() {
        return passed;
    }

    boolean judgedAny() {
        return failed > 0 || !passed.isEmpty();
    }

    /** Whether the server filters by the field. Fields with no plain terms have yet to show it. */
    boolean mayFilterBy(Field field) {
        return answered.contains(field)
                || field.type() == Type.JSON
                || field.type().isIp();
    }
}
