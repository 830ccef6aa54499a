package dev.filterable.tck.internal.probe;

import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.model.Values;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** The evaluator's common ground: what each operator means wherever a dialect says nothing else. */
public final class TermEvaluator {
    private static final List<UnaryOperator<String>> FOLDS = List.of(
            Texts::lower,
            Texts::upper,
            text -> Texts.upper(Texts.lower(text)),
            text -> eachLetter(text, Character::toLowerCase),
            text -> eachLetter(text, Character::toUpperCase));

    /** Letters that some engines, and not others, match with a plain i, k or s when they ignore case. */
    private static final Pattern ODD_CASES = Pattern.compile("[İıſßẞ\u212A]");

    private TermEvaluator() {}

    /** Some value passes, a null never does, and negation is the exact complement. */
    public static RowPredicate of(Term term) {
        RowPredicate test = RowPredicate.some(term.field(), Truth.of(term.op() == Op.NULL), onValue(term));
        return term.negated() ? test.not() : test;
    }

    /** The term's verdict on a value that is not null, leaving negation aside. */
    public static Function<Object, Truth> onValue(Term term) {
        Field field = term.field();
        Op op = term.op();
        List<Literal> literals = term.literals();
        return switch (op) {
            case NULL -> value -> Truth.NO;
            case EQ, IN ->
                value -> literals.stream()
                        .map(literal -> equal(field, value, literal))
                        .reduce(Truth.NO, Truth::or);
            case GT, GTE, LT, LTE -> value -> compare(field, op, value, literals.get(0));
            case RANGE ->
                value -> compare(field, Op.GTE, value, literals.get(0))
                        .and(compare(field, Op.LTE, value, literals.get(1)));
            case REGEX, IREGEX -> inItsCase(term, regex(term.text(), op.ignoresCase()), regex(term.text(), true));
            default ->
                inItsCase(
                        term,
                        value -> match(op, value.toString(), term.text()),
                        value -> match(op.ignoringCase(), value.toString(), term.text()));
        };
    }

    /** A field whose equality ignores case may do so under the other operators too. */
    private static Function<Object, Truth> inItsCase(
            Term term, Function<Object, Truth> asWritten, Function<Object, Truth> ignoringCase) {
        return term.field().is(Trait.FOLDS_CASE)
                ? value -> asWritten.apply(value).agree(ignoringCase.apply(value))
                : asWritten;
    }

    private static Truth equal(Field field, Object value, Literal literal) {
        Truth truth = field.type().isText()
                ? equalText(field, value.toString(), literal.value().toString())
                : compare(field, Op.EQ, value, literal);
        return field.is(Trait.TREE) ? truth.or(Truth.MAYBE) : truth;
    }

    private static Truth equalText(Field field, String text, String value) {
        Op op = field.is(Trait.FOLDS_CASE) ? Op.IEQ : Op.EQ;
        Truth truth = match(op, text, value);
        return field.is(Trait.TRIMS) ? truth.agree(match(op, text.strip(), value)) : truth;
    }

    private static Truth compare(Field field, Op op, Object value, Literal literal) {
        if (field.is(Trait.COARSE) && isWithinASecond(value, literal.value())) {
            return Truth.MAYBE;
        }
        Truth truth = compare(op, value, literal.value());
        if (field.is(Trait.FOLDS_CASE)) {
            return truth.agree(compare(op, Texts.lower(value.toString()), Texts.lower(literal.text())));
        }
        return field.is(Trait.DOUBTFUL) ? truth.agree(compare(op, Values.text(value), literal.text())) : truth;
    }

    private static Truth compare(Op op, Object value, Object bound) {
        if (op == Op.EQ) {
            return Truth.of(Values.equal(value, bound));
        }
        return Values.compareInAnyCollation(value, bound)
                .map(order -> Truth.of(op.accepts(order)))
                .orElse(Truth.MAYBE);
    }

    public static boolean isWithinASecond(Object value, Object other) {
        return Duration.between((Instant) value, (Instant) other).abs().compareTo(Duration.ofSeconds(1)) < 0;
    }

    /** The fair ways to fold case disagree on a few letters, such as ß and İ. */
    public static Truth match(Op op, String text, String value) {
        if (!op.ignoresCase()) {
            return Truth.of(fits(op, text, value));
        }
        if (TextFragments.isAscii(text) && TextFragments.isAscii(value)) {
            return Truth.of(fits(op, Texts.lower(text), Texts.lower(value)));
        }
        return FOLDS.stream()
                .map(fold -> Truth.of(fits(op, fold.apply(text), fold.apply(value))))
                .reduce(Truth::agree)
                .orElseThrow();
    }

    private static String eachLetter(String text, IntUnaryOperator change) {
        int[] points = text.codePoints().map(change).toArray();
        return new String(points, 0, points.length);
    }

    /** Whether the value stands where the operator wants it, case and all. */
    static boolean fits(Op op, String text, String value) {
        if (op.opensStart()) {
            return op.opensEnd() ? text.contains(value) : text.endsWith(value);
        }
        return op.opensEnd() ? text.startsWith(value) : text.equals(value);
    }

    /** Dialects differ on line breaks, so a text that has one is left open where that matters. */
    private static Function<Object, Truth> regex(String pattern, boolean ignoreCase) {
        int flags = ignoreCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
        Pattern wholeText = Pattern.compile(pattern.replace("$", "\\z"), flags | Pattern.DOTALL);
        Pattern eachLine = Pattern.compile(pattern, flags | Pattern.MULTILINE);
        return value -> ignoreCase && ODD_CASES.matcher(value.toString()).find()
                ? Truth.MAYBE
                : Truth.of(wholeText.matcher(value.toString()).find())
                        .agree(Truth.of(eachLine.matcher(value.toString()).find()));
    }
}
