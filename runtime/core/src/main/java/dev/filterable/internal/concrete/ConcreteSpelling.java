package dev.filterable.internal.concrete;

import dev.filterable.Condition;
import dev.filterable.Condition.JsonType;
import dev.filterable.Condition.Place;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.Trait;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.util.Lists;
import dev.filterable.internal.write.spelling.Literals;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Chain;
import dev.filterable.internal.write.tree.Junction;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.Target;
import dev.filterable.internal.write.tree.Unwritable;
import dev.filterable.internal.write.tree.ValueCheck;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the parameters of which each alone says one test. */
final class ConcreteSpelling {

    private record Candidate(ConcreteOperator operator, String value, boolean negated) {}

    private final WriteAttempt attempt;

    ConcreteSpelling(WriteAttempt attempt) {
        this.attempt = attempt;
    }

    /** Returns at least one parameter, the plainest first. */
    List<Parameter> of(Node node) {
        if (node instanceof Junction junction) {
            return outsideRange(junction);
        }
        Chain chain = Chain.of(node);
        Target target = chain.target();
        List<Parameter> found = new ArrayList<>(byRank(chain));
        Refusal objection = Unwritable.noOperator();
        for (Member<Object> end : ends(chain)) {
            try {
                List<Candidate> candidates = end instanceof Field<Object, ?> field && field.kind() == Kind.JSON
                        ? List.of(onKey(chain))
                        : candidates(end, chain);
                for (Candidate candidate : candidates) {
                    try {
                        if (attempt.avoidsFaults()) {
                            ConcreteFaults.refuse(chain, end, candidate.operator(), candidate.negated(), attempt);
                        }
                        found.add(parameter(target, end, keyOf(chain.check()), candidate));
                    } catch (Refusal refusal) {
                        objection = refusal;
                    }
                }
            } catch (Refusal refusal) {
                objection = refusal;
            }
        }
        if (found.isEmpty()) {
            throw objection;
        }
        return found;
    }

    /** A relation's name stands for the related row's UUID, or for its key if it has none. */
    private List<Member<Object>> ends(Chain chain) {
        Target target = chain.target();
        List<Member<Object>> ends = new ArrayList<>();
        if (!target.path().isEmpty()) {
            Field<Object, ?> uuid = Members.key(target.relation().target(), Trait.UUID_KEY, attempt.access());
            boolean byKey = chain.check().isNullTest() || uuid == null;
            if (byKey ? target.isRow() : target.field() == uuid) {
                ends.add(target.relation());
            }
        }
        if (target.field() != null && (ends.isEmpty() || !chain.throughMany())) {
            ends.add(target.field());
        }
        return ends;
    }

    /** The original ignores a list of levels, but has a word for the higher ones. */
    private List<Parameter> byRank(Chain chain) {
        Field<Object, ?> ranked = ConcreteFilterReader.rankedField(attempt.schema(), attempt.access());
        if (ranked != null
                && chain.target().equals(new Target(List.of(), ranked, null))
                && !chain.orNull()
                && chain.check().condition() instanceof Condition.In in) {
            List<String> ranks = ranked.type().choices();
            Set<Object> listed = Set.copyOf(in.values());
            List<String> highest = ranks.subList(ranks.size() - listed.size(), ranks.size());
            if (listed.size() > 1 && listed.containsAll(highest)) {
                return List.of(
                        new Parameter(ConcreteFilterReader.AT_LEAST + (chain.negated() ? "!" : ""), highest.get(0)));
            }
        }
        return List.of();
    }

    private List<Candidate> candidates(Member<Object> end, Chain chain) {
        ValueCheck check = chain.check();
        Condition condition = check.condition();
        if (condition == null) {
            return onNull(end, chain);
        } else if (condition instanceof Condition.In in) {
            return oneOf(end, in.values(), chain);
        }
        chain.requireNullApart();
        if (condition instanceof Condition.Compare compare) {
            return List.of(
                    chain.negated()
                            ? new Candidate(ConcreteOperator.RANGE, ConcreteBounds.halfRange(compare), true)
                            : new Candidate(
                                    ConcreteOperator.valueOf(
                                            compare.comparison().name()),
                                    ConcreteBounds.of(
                                            attempt.avoidsFaults()
                                                    ? ConcreteBounds.surviving(compare, attempt)
                                                    : compare),
                                    false));
        } else if (condition instanceof Condition.Text text && text.place() == Place.ANYWHERE) {
            ConcreteOperator operator = text.ignoreCase() ? ConcreteOperator.ICONTAINS : ConcreteOperator.CONTAINS;
            return List.of(new Candidate(operator, text.text(), chain.negated()));
        }
        throw Unwritable.noOperator();
    }

    private static List<Candidate> onNull(Member<Object> end, Chain chain) {
        String absent = String.valueOf(chain.check().onNull() != chain.negated());
        if (end instanceof Field<Object, ?> field
                && (field.kind() == Kind.TEXT || field.type().choices().contains(""))) {
            throw Unwritable.because("On text, isempty matches the empty text as well as null.");
        }
        return List.of(new Candidate(
                end instanceof Relation ? ConcreteOperator.ISNULL : ConcreteOperator.ISEMPTY, absent, false));
    }

    private List<Candidate> oneOf(Member<Object> end, List<Object> values, Chain chain) {
        Kind kind = chain.target().requireField().kind();
        List<String> items = values.stream().map(Literals::of).toList();
        List<String> listed = kind == Kind.BOOLEAN
                ? values.stream()
                        .map(value -> value.equals(true) ? "True" : "False")
                        .toList()
                : items;
        if (chain.orNull() && end instanceof Field && items.equals(List.of(""))) {
            return List.of(new Candidate(ConcreteOperator.ISEMPTY, String.valueOf(!chain.negated()), false));
        } else if (chain.orNull()
                && kind == Kind.BOOLEAN
                && attempt.lastResorts()
                && !attempt.avoidsFaults()
                && attempt.access().allows(end, Lookup.ISNULL)) {
            return List.of(
                    new Candidate(ConcreteOperator.IN, Literals.list(Lists.plus(listed, "None")), chain.negated()));
        }
        chain.requireNullApart();
        String first = items.get(0);
        List<Candidate> candidates = new ArrayList<>();
        if (items.size() == 1 && !first.isEmpty() && !Literals.isPadded(first)) {
            candidates.add(new Candidate(ConcreteOperator.EXACT, first, chain.negated()));
            if (first.contains(",")) {
                return candidates;
            }
        }
        // The original ignores or refuses a negated exact test on a path or a to-many relation.
        boolean listFirst = chain.negated()
                && (chain.throughMany() || chain.target().names(end).size() > 1);
        candidates.add(
                listFirst ? 0 : candidates.size(),
                new Candidate(ConcreteOperator.IN, Literals.list(listed), chain.negated()));
        return candidates;
    }

    private List<Parameter> outsideRange(Junction junction) {
        Candidate range = new Candidate(ConcreteOperator.RANGE, ConcreteBounds.rangeOutside(junction, attempt), true);
        if (attempt.avoidsFaults()) {
            throw ConcreteFaults.negatedRange(attempt);
        }
        Target target = ((ValueCheck) junction.parts().get(0)).target();
        return List.of(parameter(target, target.requireField(), null, range));
    }

    private static @Nullable String keyOf(ValueCheck check) {
        return check.condition() instanceof Condition.AtKey at ? at.key() : null;
    }

    private Candidate onKey(Chain chain) {
        ValueCheck check = chain.check();
        if (!(check.condition() instanceof Condition.AtKey at) || chain.orNull()) {
            throw Unwritable.because("A map is tested by one key at a time, and an absent key cannot be asked for.");
        }
        Condition condition = at.condition();
        if (at.type() == JsonType.NULL) {
            Members.requireNullTest(attempt.access(), check.target().requireField());
            return new Candidate(ConcreteOperator.EXACT, "null", chain.negated());
        } else if (condition instanceof Condition.In in && in.values().size() == 1) {
            return new Candidate(ConcreteOperator.EXACT, jsonLiteral(in.values().get(0)), chain.negated());
        } else if (condition instanceof Condition.Compare compare) {
            ConcreteOperator operator =
                    ConcreteOperator.valueOf(compare.comparison().name());
            return new Candidate(operator, jsonLiteral(compare.operand()), chain.negated());
        } else if (condition instanceof Condition.Text text && text.place() == Place.ANYWHERE && text.ignoreCase()) {
            return new Candidate(ConcreteOperator.ICONTAINS, jsonLiteral(text.text()), chain.negated());
        }
        throw Unwritable.noOperator();
    }

    private static String jsonLiteral(Object value) {
        if (value instanceof BigDecimal number && number.signum() < 0) {
            throw Unwritable.because("A number in a map is written without a sign.");
        }
        return value instanceof String ? "\"" + value + "\"" : Literals.of(value);
    }

    /** Has the parser check the path and the operator. */
    private Parameter parameter(Target target, Member<Object> end, @Nullable String key, Candidate candidate) {
        ConcreteOperator operator = candidate.operator();
        String ending = (key == null ? "" : "__" + key)
                + (operator == ConcreteOperator.EXACT ? "" : "__" + operator.spelling());
        String name = String.join("__", target.names(end)) + ending;
        String sent = String.join("__", target.names(end, attempt::nameOf)) + ending + (candidate.negated() ? "!" : "");
        if (!ConcreteName.resolve(name, attempt.request())
                        .equals(new ConcreteName(target.path(), end, key, operator, false))
                || name.endsWith("!")
                || ConcreteParser.RESERVED.contains(sent)
                || attempt.isOwnParameter(sent)) {
            throw Unwritable.misread(sent);
        }
        return new Parameter(sent, candidate.value());
    }
}
