package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.Scene;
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

/** Tries every operator on every field, and remembers what the server accepts. */
final class TermChecks {
    private record Ranked(Probe probe, Term term, int rank) {}

    private record Offer(Field field, Op op, boolean negated) {}

    private final Judge judge;
    private final List<Probe> passed = new ArrayList<>();
    private final Set<Field> answered = new HashSet<>();
    private final Set<Offer> accepted = new HashSet<>();
    private final Set<Offer> refused = new HashSet<>();
    private final Set<Op> broken = EnumSet.noneOf(Op.class);
    private int failed;

    TermChecks(Judge judge) {
        this.judge = judge;
    }

    /** One check for each term, the most telling first. */
    List<Runnable> checks(Scene scene) {
        return plan(scene).stream()
                .<Runnable>map(ranked -> () -> run(ranked.probe(), ranked.term()))
                .toList();
    }

    private static List<Ranked> plan(Scene scene) {
        Grammar grammar = scene.grammar();
        Map<Object, Integer> turns = new HashMap<>();
        List<Ranked> plan = new ArrayList<>();
        for (Field field : scene.sample().fields()) {
            for (Term term : Terms.of(field, scene.sample(), scene.random(), candidate -> grammar.spell(candidate)
                    .isPresent())) {
                Probe probe = grammar.probe(term).orElseThrow();
                int nthValue = turns.merge(new Offer(field, term.op(), term.negated()), 1, Integer::sum);
                int nthOfItsKind = turns.merge(
                        List.of(probe.rule(), term.op(), field.type(), term.negated(), field.depth(), nthValue),
                        1,
                        Integer::sum);
                plan.add(new Ranked(probe, term, rank(term, nthValue, nthOfItsKind)));
            }
        }
        plan.sort(Comparator.comparingInt(Ranked::rank).thenComparing(ranked -> !isBasic(ranked.term())));
        return plan;
    }

    /** First each operator once, then the own fields' awkward values, then the rest of the related rows' fields. */
    private static int rank(Term term, int nthValue, int nthOfItsKind) {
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

    private void run(Probe probe, Term term) {
        Offer offer = new Offer(term.field(), term.op(), term.negated());
        // An operator that fails on a plain field would only put the blame on paths and negation too.
        if (refused.contains(offer) || (!isBasic(term) && broken.contains(term.op()))) {
            return;
        }
        Judge.Outcome outcome = judge.run(probe);
        if (outcome == Judge.Outcome.PASSED || outcome == Judge.Outcome.UNTELLING) {
            accepted.add(offer);
            answered.add(term.field());
        }
        if (outcome == Judge.Outcome.PASSED) {
            passed.add(probe);
        } else if (outcome == Judge.Outcome.REFUSED && term.mustBeAccepted() && !accepted.contains(offer)) {
            refused.add(offer);
            refused.add(new Offer(term.field(), term.op(), true));
        } else if (outcome == Judge.Outcome.FAILED) {
            failed++;
            if (isBasic(term) && !probe.advice()) {
                broken.add(term.op());
            }
        }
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
