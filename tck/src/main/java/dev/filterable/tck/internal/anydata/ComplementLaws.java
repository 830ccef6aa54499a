package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.rules.Fault;
import dev.filterable.tck.internal.rules.Topic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Checks that need no evaluator: a filter and its complement make up the whole. */
final class ComplementLaws {
    private static final int MOST_COMPLEMENTS = 24;
    private static final int MOST_SUMS = 6;

    private ComplementLaws() {}

    /** Settles the rows that the evaluator left open, such as text under another collation. */
    static List<Probe> complements(ProbeContext context, List<Probe> passed) {
        List<Probe> laws = new ArrayList<>();
        for (Probe probe : passed) {
            Term term = probe.term();
            if (term == null || !hasExactOpposite(term) || laws.size() == MOST_COMPLEMENTS) {
                continue;
            }
            RowPredicate hasValue = RowPredicate.where(term.field(), value -> true);
            RowPredicate open = row -> Truth.of(probe.test().on(row) == Truth.MAYBE && hasValue.on(row) == Truth.YES);
            if (context.sample().count(open, Truth.YES) > 0) {
                context.grammar()
                        .probe(term.opposite())
                        .ifPresent(opposite -> laws.add(complement(probe, opposite, open)));
            }
        }
        return laws;
    }

    /** A custom field's bare form may be loose where its negation is not, and an address family may match neither. */
    private static boolean hasExactOpposite(Term term) {
        return !term.field().is(Field.Trait.MANY)
                && !term.field().is(Field.Trait.CUSTOM)
                && !term.field().type().isIp()
                && term.op() != Op.NULL;
    }

    private static Probe complement(Probe probe, Probe opposite, RowPredicate open) {
        return Probe.law(opposite.rule(), opposite.params(), fetcher -> fetcher.answer(probe.params())
                        .map(answer -> row -> open.on(row) == Truth.YES
                                ? answer.on(row).not()
                                : opposite.test().on(row)))
                .showing(probe.fields())
                .about(opposite.topic())
                .adviceIf(probe.advice() || opposite.advice());
    }

    /** Over a whole collection that is too big to read, the two totals must add up to its size. */
    static void checkSums(TargetCollection target, List<Probe> passed) {
        Grammar grammar = target.grammar();
        Set<Object> kinds = new HashSet<>();
        for (Probe probe : passed) {
            Term term = probe.term();
            if (term == null || !term.field().isOwn() || probe.advice() || kinds.size() == MOST_SUMS) {
                continue;
            }
            boolean neverNull = term.field().path().equals(List.of(target.key()));
            boolean coversNulls =
                    neverNull || (grammar.negationKeepsNulls() && !term.op().isComparison());
            if (coversNulls && hasExactOpposite(term) && kinds.add(term.op())) {
                grammar.probe(term.opposite()).ifPresent(opposite -> checkSum(target, probe, opposite));
            }
        }
    }

    private static void checkSum(TargetCollection target, Probe probe, Probe opposite) {
        String rule = target.endpoint().client().protocol().totalRule();
        Set<List<Long>> readings = new HashSet<>();
        for (int round = 1; round <= 3; round++) {
            Answer answer = target.glance(probe.rule(), probe.topic(), probe.params());
            List<Long> totals = Stream.of(
                            answer,
                            target.glance(opposite.rule(), opposite.topic(), opposite.params()),
                            target.glance(rule, Topic.NONE, List.of()))
                    .map(Answer::total)
                    .filter(Objects::nonNull)
                    .toList();
            readings.add(totals);
            if (totals.size() < 3 || readings.size() > 1) {
                return;
            }
            if (totals.get(0) + totals.get(1) == totals.get(2)) {
                target.scorecard().pass(rule);
                return;
            }
            if (round == 3) {
                String summary = "This filter counts " + totals.get(0) + " rows and its complement " + opposite.params()
                        + " counts " + totals.get(1) + ", but the collection has " + totals.get(2) + ".";
                target.scorecard().fail(rule, Fault.of(answer.request(), summary));
            }
        }
    }
}
