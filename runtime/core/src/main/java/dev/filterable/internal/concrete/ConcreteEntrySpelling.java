package dev.filterable.internal.concrete;

import dev.filterable.Condition;
import dev.filterable.Condition.JsonType;
import dev.filterable.Condition.Place;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.write.spelling.Literals;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Chain;
import dev.filterable.internal.write.tree.PlainValueVisitor;
import dev.filterable.internal.write.tree.Unwritable;
import java.math.BigDecimal;

/** Finds the operator and the value that say a test on one entry of a map. */
record ConcreteEntrySpelling(boolean negated) implements PlainValueVisitor<ConcreteCandidate> {

    static ConcreteCandidate of(Chain chain, WriteAttempt attempt) {
        if (!(chain.check().condition() instanceof Condition.AtKey at) || chain.orNull()) {
            throw Unwritable.because("A map is tested by one key at a time, and an absent key cannot be asked for.");
        }
        if (at.type() == JsonType.NULL) {
            Members.requireNullTest(attempt.access(), chain.target().requireField());
            return new ConcreteCandidate(ConcreteOperator.EXACT, "null", chain.negated());
        }
        return at.condition().accept(new ConcreteEntrySpelling(chain.negated()));
    }

    @Override
    public ConcreteCandidate visitIn(Condition.In in) {
        return in.values().size() == 1
                ? candidate(ConcreteOperator.EXACT, in.values().get(0))
                : otherwise();
    }

    @Override
    public ConcreteCandidate visitCompare(Condition.Compare compare) {
        return candidate(ConcreteOperator.valueOf(compare.comparison().name()), compare.operand());
    }

    @Override
    public ConcreteCandidate visitText(Condition.Text text) {
        return text.place() == Place.ANYWHERE && text.ignoreCase()
                ? candidate(ConcreteOperator.ICONTAINS, text.text())
                : otherwise();
    }

    @Override
    public ConcreteCandidate visitWildcard(Condition.Wildcard wildcard) {
        return otherwise();
    }

    @Override
    public ConcreteCandidate visitRegex(Condition.Regex regex) {
        return otherwise();
    }

    @Override
    public ConcreteCandidate otherwise() {
        throw Unwritable.noOperator();
    }

    private ConcreteCandidate candidate(ConcreteOperator operator, Object value) {
        return new ConcreteCandidate(operator, jsonLiteral(value), negated);
    }

    private static String jsonLiteral(Object value) {
        if (value instanceof BigDecimal number && number.signum() < 0) {
            throw Unwritable.because("A number in a map is written without a sign.");
        }
        return value instanceof String ? "\"" + value + "\"" : Literals.of(value);
    }
}
