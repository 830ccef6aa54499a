package dev.filterable.tck.internal.probe;

import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.rules.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One test on one field, before a dialect spells it. */
public record Term(Field field, Op op, List<Literal> literals, boolean negated) {
    public static Term of(Field field, Op op, Literal... literals) {
        return new Term(field, op, List.of(literals), false);
    }

    public static Term equal(Field field, Object realValue) {
        return of(field, Op.EQ, Literal.real(realValue));
    }

    public Term negate() {
        return new Term(field, op, literals, !negated);
    }

    /** The term that holds of exactly the other values. */
    public Term opposite() {
        return switch (op) {
            case GT -> with(Op.LTE);
            case GTE -> with(Op.LT);
            case LT -> with(Op.GTE);
            case LTE -> with(Op.GT);
            default -> negate();
        };
    }

    public Term with(Op other) {
        return new Term(field, other, literals, negated);
    }

    public Term with(List<Literal> others) {
        return new Term(field, op, others, negated);
    }

    /** The same meaning in another spelling, which a server need not have declared. */
    public Term spelled(String text) {
        return with(List.of(new Literal(value(), text, false)));
    }

    /** A timestamp spelled with a fraction, since Concrete takes a time without one for a whole second. */
    public Term toTheMillisecond() {
        return spelled(text().contains(".") ? text() : text().replace("Z", ".000Z"));
    }

    public Object value() {
        return literals.get(0).value();
    }

    public String text() {
        return literals.get(0).text();
    }

    public List<String> texts() {
        return literals.stream().map(Literal::text).toList();
    }

    public boolean anyText(Predicate<String> test) {
        return texts().stream().anyMatch(test);
    }

    /** Whether a server that offers this operator on this field has no ground to refuse the values. */
    public boolean mustBeAccepted() {
        return op.isPartial() || op.isRegex() || literals.stream().allMatch(Literal::isReal);
    }

    /** Whether the term relies on spaces around a value that the server is known to drop. */
    public boolean losesSpaces() {
        return field.is(Trait.TRIMS) && anyText(text -> !text.strip().equals(text));
    }

    public Topic topic() {
        return Topic.of(field.name("."), (negated ? "not " : "") + op.label());
    }

    /** Simpler terms, to try when this one fails. */
    public List<Term> smaller() {
        List<Term> smaller = new ArrayList<>();
        if (negated) {
            smaller.add(negate());
        }
        if (op == Op.IN && literals.size() > 1) {
            smaller.add(with(literals.subList(0, literals.size() / 2)));
            smaller.add(with(literals.subList(literals.size() / 2, literals.size())));
            for (int i = 0; literals.size() > 2 && i < literals.size(); i++) {
                List<Literal> fewer = new ArrayList<>(literals);
                fewer.remove(i);
                smaller.add(with(fewer));
            }
        }
        int length = op.isPartial() ? TextFragments.length(text()) : 0;
        if (length > 1) {
            Stream.of(
                            TextFragments.cut(text(), 0, length / 2),
                            TextFragments.cut(text(), length / 2, length),
                            TextFragments.cut(text(), 0, length - 1),
                            TextFragments.cut(text(), 1, length))
                    .distinct()
                    .forEach(piece -> smaller.add(with(List.of(Literal.madeUp(piece)))));
        }
        return smaller;
    }
}
