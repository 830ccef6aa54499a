package dev.filterable.internal.concrete;

import dev.filterable.Condition;
import dev.filterable.Condition.Place;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.internal.util.Lists;
import dev.filterable.internal.write.spelling.Literals;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Chain;
import dev.filterable.internal.write.tree.PlainValueVisitor;
import dev.filterable.internal.write.tree.Unwritable;
import java.util.ArrayList;
import java.util.List;

/** Finds the operators and values that say a test on a field or a relation, the plainest first. */
record ConcreteValueSpelling(Member<Object> end, Chain chain, WriteAttempt attempt)
        implements PlainValueVisitor<List<ConcreteCandidate>> {

    static List<ConcreteCandidate> of(Member<Object> end, Chain chain, WriteAttempt attempt) {
        ConcreteValueSpelling spelling = new ConcreteValueSpelling(end, chain, attempt);
        Condition condition = chain.check().condition();
        if (condition == null) {
            return spelling.onNull();
        } else if (!(condition instanceof Condition.In)) {
            chain.requireNullApart();
        }
        return condition.accept(spelling);
    }

    private List<ConcreteCandidate> onNull() {
        if (end instanceof Field<Object, ?> field
                && (field.kind() == Kind.TEXT || field.type().choices().contains(""))) {
            throw Unwritable.because("On text, isempty matches the empty text as well as null.");
        }
        String absent = String.valueOf(chain.check().onNull() != chain.negated());
        return List.of(ConcreteCandidate.plain(
                end instanceof Relation ? ConcreteOperator.ISNULL : ConcreteOperator.ISEMPTY, absent));
    }

    @Override
    public List<ConcreteCandidate> visitIn(Condition.In in) {
        Kind kind = chain.target().requireField().kind();
        List<String> items = in.values().stream().map(Literals::of).toList();
        List<String> listed = kind == Kind.BOOLEAN
                ? in.values().stream()
                        .map(value -> value.equals(true) ? "True" : "False")
                        .toList()
                : items;
        if (chain.orNull() && end instanceof Field && items.equals(List.of(""))) {
            return List.of(ConcreteCandidate.plain(ConcreteOperator.ISEMPTY, String.valueOf(!chain.negated())));
        } else if (chain.orNull()
                && kind == Kind.BOOLEAN
                && attempt.lastResorts()
                && !attempt.avoidsFaults()
                && attempt.access().allows(end, Lookup.ISNULL)) {
            return List.of(new ConcreteCandidate(
                    ConcreteOperator.IN, Literals.list(Lists.plus(listed, "None")), chain.negated()));
        }
        chain.requireNullApart();
        String first = items.get(0);
        List<ConcreteCandidate> candidates = new ArrayList<>();
        if (items.size() == 1 && !first.isEmpty() && !Literals.isPadded(first)) {
            candidates.add(new ConcreteCandidate(ConcreteOperator.EXACT, first, chain.negated()));
            if (first.contains(",")) {
                return candidates;
            }
        }
        // The original ignores or refuses a negated exact test on a path or a to-many relation.
        boolean listFirst = chain.negated()
                && (chain.throughMany() || chain.target().names(end).size() > 1);
        candidates.add(
                listFirst ? 0 : candidates.size(),
                new ConcreteCandidate(ConcreteOperator.IN, Literals.list(listed), chain.negated()));
        return candidates;
    }

    @Override
    public List<ConcreteCandidate> visitCompare(Condition.Compare compare) {
        if (chain.negated()) {
            return List.of(ConcreteCandidate.outside(ConcreteBounds.halfRange(compare)));
        }
        Condition.Compare sent = attempt.avoidsFaults() ? ConcreteBounds.surviving(compare, attempt) : compare;
        return List.of(ConcreteCandidate.plain(
                ConcreteOperator.valueOf(compare.comparison().name()), ConcreteBounds.of(sent)));
    }

    @Override
    public List<ConcreteCandidate> visitText(Condition.Text text) {
        if (text.place() != Place.ANYWHERE) {
            return otherwise();
        }
        ConcreteOperator operator = text.ignoreCase() ? ConcreteOperator.ICONTAINS : ConcreteOperator.CONTAINS;
        return List.of(new ConcreteCandidate(operator, text.text(), chain.negated()));
    }

    @Override
    public List<ConcreteCandidate> visitWildcard(Condition.Wildcard wildcard) {
        return otherwise();
    }

    @Override
    public List<ConcreteCandidate> visitRegex(Condition.Regex regex) {
        return otherwise();
    }

    @Override
    public List<ConcreteCandidate> otherwise() {
        throw Unwritable.noOperator();
    }
}
