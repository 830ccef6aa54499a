package dev.filterable.tck.internal.probe;

import dev.filterable.tck.internal.model.Blank;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.model.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Laws that hold in every dialect. Each builds on filters that passed alone, or on the server's own answers, so a
 * breach is a failure whatever the basis of its rule.
 */
public final class LogicLaws {
    private static final int MOST_PARTNERS = 16;
    private static final int MOST_UNIONS = 24;

    private final Grammar grammar;
    private final Sample sample;
    private final List<Probe> passed;
    private final List<Probe> laws = new ArrayList<>();

    private LogicLaws(ProbeContext context, List<Probe> passed) {
        this.grammar = context.grammar();
        this.sample = context.sample();
        this.passed = passed.stream().filter(probe -> probe.term() != null).toList();
    }

    public static List<Probe> of(ProbeContext context, List<Probe> passed) {
        LogicLaws algebra = new LogicLaws(context, passed);
        algebra.addUnions();
        algebra.addPairsOfNegations();
        algebra.addEmptyIntersections();
        context.equalities(Type.INTEGER).forEach(algebra::addFraction);
        context.equalities(Type.INSTANT).stream()
                .filter(term -> term.field().is(Trait.COARSE))
                .forEach(algebra::addRoundedBoundary);
        return algebra.laws;
    }

    private static Term termOf(Probe probe) {
        return Objects.requireNonNull(probe.term());
    }

    private Stream<Probe> passed(Predicate<Term> which) {
        return passed.stream().filter(probe -> which.test(termOf(probe)));
    }

    /** A pattern or another predicate. A server may move to a second evaluator for patterns, which reads nulls otherwise. */
    private void addUnions() {
        passed(term -> term.op().isPartial() && term.field().isOwn() && !term.negated())
                .filter(probe -> sample.separates(probe.test(), RowPredicate.NO_ROW))
                .min(Comparator.comparingLong(probe -> sample.count(probe.test(), Truth.YES)))
                .ifPresent(pattern -> partnersOf(pattern)
                        .forEach(partner -> grammar.combine(List.of(), List.of(pattern, partner))
                                .ifPresent(union -> laws.add(union.firm()
                                        .catching(Objects.requireNonNullElse(
                                                union.topic().cause(),
                                                "A or B does not give the rows of A together with the rows of B"))))));
    }

    /** One probe of each kind, on a field with nulls where there is one, and else on one of the row's own. */
    private List<Probe> partnersOf(Probe pattern) {
        Set<List<Object>> kinds = new HashSet<>();
        return passed(term -> !term.op().isPartial() && !term.op().isRegex())
                .filter(probe -> sample.separates(probe.test().or(pattern.test()), pattern.test()))
                .sorted(Comparator.comparing(
                                (Probe probe) -> !sample.has(termOf(probe).field(), Blank.NULL))
                        .thenComparing(probe -> !termOf(probe).field().isOwn()))
                .filter(probe -> kinds.add(kindOf(termOf(probe))))
                .limit(MOST_UNIONS)
                .toList();
    }

    /** A null test reads no value, so it is alike on all types and cannot stand for a comparison. */
    private static List<Object> kindOf(Term term) {
        if (term.op() == Op.NULL) {
            return List.of(Op.NULL, term.field().is(Trait.MANY), term.negated());
        }

        boolean holdsOfLowValues = term.negated() || term.op() == Op.LT || term.op() == Op.LTE;
        return List.of(term.field().type(), term.field().is(Trait.MANY), holdsOfLowValues);
    }

    /** Not A and not B, which a server that gathers negations by operator turns into not (A and B). */
    private void addPairsOfNegations() {
        Map<Op, List<Probe>> byOperator = passed(
                        term -> term.negated() && term.field().isOwn())
                .collect(Collectors.groupingBy(probe -> termOf(probe).op(), TreeMap::new, Collectors.toList()));
        byOperator.values().forEach(negations -> negations.stream()
                .flatMap(first -> negations.stream()
                        .filter(second -> !second.fields().equals(first.fields()))
                        .flatMap(second -> grammar.combine(List.of(first, second), List.of()).stream()
                                .map(both -> both.against(first.test().or(second.test())))))
                .filter(both -> sample.separates(both.test(), both.rival()))
                .findFirst()
                .ifPresent(both -> laws.add(both.firm().catching("Two negations are not both applied"))));
    }

    /** Nothing and A is nothing. Code that takes an empty result for "no filter yet" starts again from all rows. */
    private void addEmptyIntersections() {
        Set<List<Field>> tried = new HashSet<>();
        passed(term -> term.op().isPartial() && term.field().isOwn() && !term.negated())
                .findFirst()
                .flatMap(probe -> grammar.probe(termOf(probe).with(List.of(Literal.madeUp(Literal.NONSENSE)))))
                .ifPresent(nothing -> passed(term -> term.op() == Op.EQ
                                && !term.negated()
                                && term.field().depth() == 0)
                        .filter(probe ->
                                sample.separates(probe.test(), RowPredicate.NO_ROW) && tried.add(probe.fields()))
                        .limit(MOST_PARTNERS)
                        .flatMap(probe -> grammar.combine(List.of(nothing, probe), List.of()).stream())
                        .forEach(both -> laws.add(
                                both.firm().catching("A filter that finds nothing is dropped beside another"))));
    }

    private void addFraction(Term whole) {
        BigDecimal between = ((BigDecimal) whole.value()).add(new BigDecimal("0.5"));
        grammar.probe(whole.with(List.of(Literal.madeUp(between))))
                .ifPresent(probe -> laws.add(probe.against(TermEvaluator.of(whole))
                        .orRefused()
                        .catching("A fraction is silently cut off an integer")));
    }

    /** Rows do not show on which side of a rounded timestamp they lie, but each lies on exactly one. */
    private void addRoundedBoundary(Term shown) {
        Term moment = shown.toTheMillisecond();
        RowPredicate hasValue = RowPredicate.where(shown.field(), value -> true);
        for (Op op : List.of(Op.GT, Op.LT)) {
            Term side = moment.with(op);
            grammar.probe(side.opposite())
                    .ifPresent(opposite ->
                            addLaw(opposite, fetcher -> answer(fetcher, side).map(rows -> hasValue.and(rows.not()))));
        }
        grammar.probe(moment)
                .ifPresent(equal -> addLaw(equal, fetcher -> answer(fetcher, moment.with(Op.GT))
                        .flatMap(later -> answer(fetcher, moment.with(Op.LT)).map(later::or))
                        .map(elsewhere -> hasValue.and(elsewhere.not()).or(equal.test()))));
    }

    private Optional<RowPredicate> answer(RowFetcher fetcher, Term term) {
        return grammar.probe(term).flatMap(probe -> fetcher.answer(probe.params()));
    }

    private void addLaw(Probe probe, Function<RowFetcher, Optional<RowPredicate>> law) {
        laws.add(Probe.law(probe.rule(), probe.params(), law)
                .showing(probe.fields())
                .about(probe.topic())
                .firm());
    }
}
