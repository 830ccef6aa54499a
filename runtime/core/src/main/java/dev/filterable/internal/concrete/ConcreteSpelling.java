package dev.filterable.internal.concrete;

import dev.filterable.Condition;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Member;
import dev.filterable.Trait;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Chain;
import dev.filterable.internal.write.tree.Junction;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.Target;
import dev.filterable.internal.write.tree.Unwritable;
import dev.filterable.internal.write.tree.ValueCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the parameters of which each alone says one test. */
final class ConcreteSpelling {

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
                List<ConcreteCandidate> candidates = end instanceof Field<Object, ?> field && field.kind() == Kind.JSON
                        ? List.of(ConcreteEntrySpelling.of(chain, attempt))
                        : ConcreteValueSpelling.of(end, chain, attempt);
                for (ConcreteCandidate candidate : candidates) {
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

    private List<Parameter> outsideRange(Junction junction) {
        ConcreteCandidate range = ConcreteCandidate.outside(ConcreteBounds.rangeOutside(junction, attempt));
        if (attempt.avoidsFaults()) {
            throw ConcreteFaults.negatedRange(attempt);
        }
        Target target = junction.checks().get(0).target();
        return List.of(parameter(target, target.requireField(), null, range));
    }

    private static @Nullable String keyOf(ValueCheck check) {
        return check.condition() instanceof Condition.AtKey at ? at.key() : null;
    }

    /** Has the parser check the path and the operator. */
    private Parameter parameter(Target target, Member<Object> end, @Nullable String key, ConcreteCandidate candidate) {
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
