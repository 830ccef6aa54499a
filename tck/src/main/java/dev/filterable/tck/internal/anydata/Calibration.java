package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.model.Blank;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.model.Values;
import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.probe.Hazard;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.RowFetcher;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.probe.TermEvaluator;
import dev.filterable.tck.internal.probe.TextFragments;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.rules.Topic;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Asks the server a few questions about each field, to settle what its values alone cannot. */
final class Calibration {
    private enum Reaction {
        REFUSES,
        /** A refusal with the status 403, which marks a secret field. */
        FORBIDS,
        LISTS_NOTHING,
        LISTS_ROWS
    }

    private final TargetCollection target;
    private final Grammar grammar;
    private final Sample sample;
    private final List<Field> secrets = new ArrayList<>();

    Calibration(TargetCollection target, Sample sample) {
        this.target = target;
        this.grammar = target.grammar();
        this.sample = sample;
    }

    /** The field as the server treats it, or nothing if it cannot be tested without risking a false alarm. */
    Optional<Field> settle(Field field) {
        if (field.type() == Type.JSON) {
            return Optional.of(field);
        }
        if (sample.values(field).isEmpty() || isListThatNoFilterTakes(field)) {
            return Optional.empty();
        }
        boolean typeIsOpen = field.is(Trait.QUOTED) && !field.is(Trait.DECLARED) && !field.is(Trait.RELATION);
        return (typeIsOpen ? settleType(field) : Optional.of(field))
                .flatMap(typed -> grammar.refine(typed, sample, fetcherAbout(typed)))
                .map(this::settleOmissions)
                .map(this::settlePrecision);
    }

    /** Such a list may be a JSON value, in which being empty is not being null. */
    private boolean isListThatNoFilterTakes(Field field) {
        return field.is(Trait.MANY)
                && field.path().size() == 1
                && react(Term.equal(field, sample.values(field).get(0))) == Reaction.REFUSES;
    }

    /** A JSON string may be free text, an enum, or the type that it looks like. Each treats nonsense differently. */
    private Optional<Field> settleType(Field field) {
        Field text = field.as(Type.TEXT);
        Object real = sample.values(text).stream()
                .min(Comparator.comparing(value -> !TextFragments.isPlain(value.toString())))
                .orElseThrow();
        Reaction toNonsense = react(Term.of(text, Op.EQ, Literal.madeUp(Literal.NONSENSE)), ruleOf(field), field);
        if (toNonsense == Reaction.FORBIDS) {
            // Its values are secrets, and must not get into a URL.
            secrets.add(field);
            return Optional.empty();
        }
        if (field.type() == Type.TEXT) {
            if (toNonsense != Reaction.REFUSES) {
                return Optional.of(field);
            } else if (react(Term.equal(text, real)) != Reaction.REFUSES) {
                return Optional.of(field.as(Type.ENUM));
            }
            // Text that no filter takes may be the label of a relation, which sorts by its key.
            return findsByPart(text, real.toString()) ? Optional.of(field) : Optional.empty();
        }
        if (toNonsense == Reaction.LISTS_ROWS) {
            return Optional.of(field);
        }
        if (toNonsense == Reaction.REFUSES && takesNewValues(field)) {
            return Optional.of(field);
        }
        if (toNonsense == Reaction.REFUSES && react(Term.equal(text, real)) != Reaction.REFUSES) {
            return Optional.of(field.type().isNumber() ? field.as(Type.ENUM) : field);
        }
        if (findsByPart(text, real.toString())) {
            return Optional.of(text);
        }
        boolean spelledAsShown =
                sample.values(field).stream().map(Values::text).toList().equals(sample.values(text));
        return spelledAsShown && !field.type().isIp() ? Optional.of(field.with(Trait.DOUBTFUL)) : Optional.empty();
    }

    private RowFetcher fetcherAbout(Field field) {
        return target.fetcher(ruleOf(field), Topic.of(field.name("."), Op.EQ.label()));
    }

    /** The rule about values of the field's type. */
    private String ruleOf(Field field) {
        Term term = Term.equal(field, sample.values(field).get(0));
        return grammar.probe(term)
                .map(probe -> grammar.malformed(term, probe).rule())
                .orElse("error");
    }

    private boolean takesNewValues(Field field) {
        Object largest = Collections.max(sample.values(field), Values::compare);
        Object unseen = largest instanceof BigDecimal number ? number.add(BigDecimal.valueOf(37)) : largest;
        // Nautobot spells addresses outside its terms, and there a refusal of nonsense is proof enough.
        return field.type().isIp() || react(Term.of(field, Op.EQ, Literal.madeUp(unseen))) != Reaction.REFUSES;
    }

    private boolean findsByPart(Field text, String preferred) {
        // The empty text has no part to search for.
        return Stream.concat(Stream.of(preferred), sample.values(text).stream().map(Object::toString))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .map(real -> findsByStartOf(text, real))
                .orElse(false);
    }

    private boolean findsByStartOf(Field text, String real) {
        Literal part = Literal.madeUp(
                target.isFirstRevision()
                        ? real.substring(0, Math.max(1, real.length() - 1))
                        : TextFragments.shortened(real));
        return Stream.of(Op.IEQ, Op.ICONTAINS, Op.CONTAINS, Op.STARTS, Op.ISTARTS)
                .map(op -> Term.of(text, op, op == Op.IEQ ? Literal.real(real) : part))
                .anyMatch(term -> react(term) == Reaction.LISTS_ROWS);
    }

    /** A member that a row leaves out counts as null only if the server's own null test says so. */
    private Field settleOmissions(Field field) {
        if (field.is(Trait.OMITS_NULL) || !sample.has(field, Blank.UNKNOWN)) {
            return field;
        }
        Field omitting = field.with(Trait.OMITS_NULL);
        boolean confirmed = grammar.probe(Term.of(omitting, Op.NULL))
                .flatMap(probe -> fetcherAbout(field)
                        .answer(probe.params())
                        .map(answer -> !sample.separates(probe.test(), answer)))
                .orElse(false);
        // A test that takes the empty text for null would also pass a server that leaves empty texts out.
        boolean testsOnlyNull = grammar.probe(Term.of(omitting, Op.NULL))
                .filter(probe -> !field.type().isText() || !probe.param().name().endsWith("isempty"))
                .isPresent();
        return confirmed && testsOnlyNull ? omitting : field;
    }

    /** If the instant shown is not equal to the row's own, yet lies just beside it, it was rounded for display. */
    private Field settlePrecision(Field field) {
        if (field.type() != Type.INSTANT || field.is(Trait.MANY)) {
            return field;
        }
        List<Object> values = sample.values(field);
        boolean rounded = Stream.of(values.get(0), values.get(values.size() - 1))
                .distinct()
                .anyMatch(shown -> isRounded(field, (Instant) shown));
        return rounded ? field.with(Trait.COARSE) : field;
    }

    private boolean isRounded(Field field, Instant shown) {
        RowPredicate holders = TermEvaluator.of(Term.equal(field, shown));
        Term moment = moment(field, shown);
        if (lists(moment, holders).orElse(true)) {
            return false;
        }
        boolean later = lists(moment.with(Op.GT), holders).orElse(false);
        boolean earlier = lists(moment.with(Op.LT), holders).orElse(false);
        // A server that reads values in the wrong zone also puts the row on one side, but more than a second away.
        Term nearby = later
                ? moment(field, shown.plusSeconds(1)).with(Op.LT)
                : moment(field, shown.minusSeconds(1)).with(Op.GT);
        return later != earlier && lists(nearby, holders).orElse(true);
    }

    private static Term moment(Field field, Instant instant) {
        return Term.equal(field, instant).toTheMillisecond();
    }

    private Optional<Boolean> lists(Term term, RowPredicate rows) {
        return grammar.probe(term)
                .flatMap(probe -> fetcherAbout(term.field()).answer(probe.params()))
                .map(answer -> sample.count(rows.and(answer.not()), Truth.YES) == 0);
    }

    /** Whether a server that ignores unknown parameters takes this field for one. */
    boolean isIgnored(Field field) {
        List<Object> values = sample.values(field);
        if (values.isEmpty()) {
            return false;
        }
        Term term = field.type() == Type.JSON
                ? Term.of(field, Op.NULL)
                : Term.equal(field, values.get(0)).spelled(Literal.NONSENSE);
        Long total = target.collection().snapshot().answer().total();
        Predicate<Term> listsAll = asked -> grammar.probe(asked)
                .map(probe -> target.glance(probe.rule(), Hazard.malformed(field), probe.params()))
                .map(answer -> answer.listed() && Objects.equals(answer.total(), total))
                .orElse(true);
        return listsAll.test(term)
                && values.stream().limit(2).allMatch(value -> listsAll.test(Term.equal(field, value)));
    }

    /** The fields that the server forbids filters on. */
    List<Field> secrets() {
        return secrets;
    }

    /** A crash belongs to the type that the field seems to have, even when it is asked for as text. */
    private Reaction react(Term term) {
        Field seen =
                sample.fields(field -> field.path().equals(term.field().path())).get(0);
        String rule =
                target.isFirstRevision() ? grammar.probe(term).map(Probe::rule).orElse("error") : ruleOf(seen);
        Reaction reaction = react(term, rule, seen);
        return reaction == Reaction.FORBIDS ? Reaction.REFUSES : reaction;
    }

    private Reaction react(Term term, String ruleIfItCrashes, Field seen) {
        Topic topic = term.literals().get(0).isReal() ? term.topic() : Hazard.malformed(seen);
        return grammar.probe(term)
                .map(probe -> reactionOf(target.glance(ruleIfItCrashes, topic, probe.params())))
                .orElse(Reaction.REFUSES);
    }

    private Reaction reactionOf(Answer answer) {
        if (answer.listed()) {
            return answer.rows().isEmpty() ? Reaction.LISTS_NOTHING : Reaction.LISTS_ROWS;
        }
        return answer.reply().status() == 403 && !target.isFirstRevision() ? Reaction.FORBIDS : Reaction.REFUSES;
    }
}
