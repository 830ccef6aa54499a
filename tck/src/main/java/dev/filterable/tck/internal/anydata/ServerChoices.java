package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.probe.Hazard;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.probe.TermEvaluator;
import dev.filterable.tck.internal.probe.TextFragments;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.rules.Fault;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Learns the choices that a server has made for a field, so that they are not taken for defects. */
final class ServerChoices {
    private final TargetCollection target;
    private final Grammar grammar;
    private final Sample sample;
    private @Nullable Map<String, Type> statedTypes;

    ServerChoices(TargetCollection target, Sample sample) {
        this.target = target;
        this.grammar = target.grammar();
        this.sample = sample;
    }

    Field settle(Field calibrated) {
        Field field = withStatedType(calibrated);
        if (field.type() == Type.INSTANT) {
            field = withPrecision(field);
        }
        if (field.is(Trait.DOUBTFUL) && takesAnotherSpelling(field)) {
            field = field.without(Trait.DOUBTFUL);
        }
        if (!field.type().isText() || field.depth() > 0 || field.is(Trait.RELATION)) {
            return field;
        }
        boolean folds = bendsThroughout(field, TextFragments::swapCase, "ignores case");
        boolean trims = bendsThroughout(field, text -> text + " ", "drops the spaces around a value");
        field = folds ? field.with(Trait.FOLDS_CASE) : field;
        return trims ? field.with(Trait.TRIMS) : field;
    }

    /** No experiment tells a choice from free text where the server accepts any word. */
    private Field withStatedType(Field field) {
        if (field.type() != Type.TEXT || !field.isOwn() || field.is(Trait.DECLARED)) {
            return field;
        }
        if (statedTypes == null) {
            statedTypes = new HashMap<>(target.explorer().statedTypes());
            statedTypes.putAll(target.declarations().types());
        }
        // A document can be wrong, and few values repeat in free text.
        boolean repeats = sample.values(field).size() * 2 <= sample.rows().size();
        return repeats && statedTypes.get(field.name(".")) == Type.ENUM ? field.as(Type.ENUM) : field;
    }

    /** A few rows with a hidden fraction are enough for a false alarm, so it is assumed wherever none is shown. */
    private Field withPrecision(Field field) {
        if (field.is(Trait.COARSE) && field.isOwn()) {
            target.scorecard()
                    .note("Rows show '" + field.member() + "' rounded, while its filters see the exact time."
                            + " Rows within a second of a bound were checked only against the server's other answers.");
        }
        boolean showsMicroseconds = sample.values(field).stream()
                .map(Instant.class::cast)
                .anyMatch(instant -> !instant.truncatedTo(ChronoUnit.MILLIS).equals(instant));
        return showsMicroseconds ? field : field.with(Trait.COARSE);
    }

    /** Text that only looks like a number or a timestamp is not found under another spelling of it. */
    private boolean takesAnotherSpelling(Field field) {
        Object value = sample.values(field).get(0);
        Term equal = Term.equal(field, value);
        Optional<Term> respelled =
                switch (field.type()) {
                    case INTEGER, DECIMAL ->
                        Optional.of(equal.spelled(equal.text().replaceFirst("^(-?)", "$10")));
                    case UUID -> Optional.of(equal.spelled(Texts.upper(equal.text())));
                    default -> Optional.empty();
                };
        if (respelled.isPresent()) {
            return ask(respelled.get())
                    .filter(answer -> !answer.rows().isEmpty())
                    .isPresent();
        }
        return ask(equal.spelled(Literal.NONSENSE)).filter(Answer::refused).isPresent();
    }

    private Optional<Answer> ask(Term term) {
        return grammar.probe(term)
                .map(probe -> target.glance(probe.rule(), Hazard.malformed(term.field()), probe.params()));
    }

    /**
     * Whether every test for equality takes a bent value for the real one. If only some do, the server contradicts
     * itself, and the ordinary checks report that.
     */
    private boolean bendsThroughout(Field field, UnaryOperator<String> bend, String habit) {
        Optional<Term> real = sample.values(field).stream()
                .map(Object::toString)
                .filter(text -> text.matches("[!-~]+( [!-~]+)*")
                        && text.length() < 80
                        && !bend.apply(text).equals(text))
                .min(Comparator.comparing(text -> !TextFragments.isPlain(text)))
                .map(text -> Term.equal(field, text));
        if (real.isEmpty()) {
            return false;
        }
        RowPredicate holders = TermEvaluator.of(real.get());
        Term bent = Term.of(field, Op.EQ, Literal.madeUp(bend.apply(real.get().text())));
        boolean throughout = takesForReal(bent, holders).orElse(false)
                && Stream.of(bent.negate(), bent.with(Op.IN))
                        .allMatch(term -> takesForReal(term, holders).orElse(true));
        if (throughout) {
            Probe probe = grammar.probe(bent).orElseThrow();
            String summary = "The filter " + habit + " in every test for equality, where the dialect does not."
                    + " The kit took this for the server's choice, and allowed for it in the other checks.";
            target.scorecard()
                    .fail(
                            probe.rule(),
                            Fault.of(Request.get(target.endpoint().path(), probe.params()), summary)
                                    .adviceIf(true)
                                    .causedBy("A filter " + habit + " throughout"));
        }
        return throughout;
    }

    /** Gives nothing if the dialect or the server does not offer the term. */
    private Optional<Boolean> takesForReal(Term bent, RowPredicate holders) {
        return grammar.probe(bent).flatMap(probe -> target.fetcher(probe.rule(), probe.topicOfACrash())
                .answer(probe.params())
                .map(answer -> {
                    RowPredicate listed = bent.negated() ? answer.not() : answer;
                    RowPredicate expected = bent.negated() ? probe.test().not() : probe.test();
                    // A server that ignores the filter lists the holders too, but also the others.
                    return sample.count(holders.and(listed.not()), Truth.YES) == 0
                            && sample.count(holders.and(expected.not()), Truth.YES) > 0
                            && !listsNonsenseToo(bent, answer);
                }));
    }

    private boolean listsNonsenseToo(Term bent, RowPredicate answer) {
        return grammar.probe(bent.with(List.of(Literal.madeUp(Literal.NONSENSE))))
                .flatMap(probe ->
                        target.fetcher(probe.rule(), probe.topicOfACrash()).answer(probe.params()))
                .filter(other -> !sample.separates(answer, other))
                .isPresent();
    }
}
