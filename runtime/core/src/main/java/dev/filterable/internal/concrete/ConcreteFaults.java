package dev.filterable.internal.concrete;

import dev.filterable.Condition;
import dev.filterable.CustomField;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Chain;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.Target;
import dev.filterable.internal.write.tree.Unwritable;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Refuses the predicates that the real Concrete Datastore ignores or misreads. */
final class ConcreteFaults {
    private static final Set<String> TIMESTAMPS = Set.of("creation_date", "modification_date");
    private static final String LEVEL = "level";
    private static final Set<String> LEVEL_KEYS =
            Set.of(LEVEL, LEVEL + "!", ConcreteFilterReader.AT_LEAST, ConcreteFilterReader.AT_LEAST + "!");

    /** The original applies these after the level, and all other operators before it. */
    private static final Set<String> AFTER_THE_LEVEL = Set.of("", "gt", "gte", "lt", "lte");

    private ConcreteFaults() {}

    static void refuse(
            Chain chain, Member<Object> end, ConcreteOperator operator, boolean negated, WriteAttempt attempt) {
        Target target = chain.target();
        List<String> names = target.names(end, attempt::nameOf);
        boolean exact = operator == ConcreteOperator.EXACT;
        if (end instanceof Field<Object, ?> field && field.kind() == Kind.JSON) {
            refuseOnKey(chain, operator, negated, attempt);
        } else if (operator == ConcreteOperator.RANGE && negated) {
            throw negatedRange(attempt);
        } else if (operator == ConcreteOperator.ISEMPTY) {
            throw attempt.fault("has no working test for null on a field.");
        } else if (exact && end instanceof Relation) {
            throw attempt.fault("answers 400 if no row has the related key.");
        } else if (exact && negated && names.size() > 1) {
            throw attempt.fault("ignores a negated test for equality on a related row.");
        } else if (end instanceof Field
                && names.size() > 1
                && attempt.nameOf(end).equals("uid")) {
            throw attempt.fault("filters by a related row's uid only under the name of the relation.");
        } else if (attempt.nameOf(end).endsWith("_uid") && (!exact || negated)) {
            throw attempt.fault("tests a name that ends in _uid only for equality. Declare the relation instead.");
        } else if (TIMESTAMPS.contains(names.get(0)) && (exact || operator == ConcreteOperator.IN)) {
            throw attempt.fault("ignores a test for equality on " + names.get(0) + ".");
        } else if (names.equals(List.of(LEVEL)) && !exact) {
            throw attempt.fault("tests a level only for equality, or for that level and the higher ones.");
        } else if (!exact && names.size() > 1 && names.get(1).startsWith(operator.spelling())) {
            throw attempt.fault("ignores an operator on a related field whose name begins with that operator's.");
        }
    }

    static Refusal negatedRange(WriteAttempt attempt) {
        return attempt.fault("ignores a negated range, and has no other way to keep the rows with null.");
    }

    /** JSON values of all types have one order there, in which null is the lowest. */
    private static void refuseOnKey(Chain chain, ConcreteOperator operator, boolean negated, WriteAttempt attempt) {
        if (negated) {
            throw attempt.fault("loses the rows that lack a key when a test on that key is negated.");
        } else if (operator == ConcreteOperator.LT || operator == ConcreteOperator.LTE) {
            throw attempt.fault("takes a JSON null for less than any value.");
        } else if (operator != ConcreteOperator.EXACT && !hasDeclaredType(chain, attempt)) {
            throw attempt.fault("compares JSON values of different types. Declare the key as a custom field.");
        }
    }

    private static boolean hasDeclaredType(Chain chain, WriteAttempt attempt) {
        List<CustomField> declared =
                Members.customFields(attempt.schema(), chain.target().requireField(), attempt.context());
        return chain.check().condition() instanceof Condition.AtKey at
                && declared.stream()
                        .anyMatch(custom ->
                                custom.name().equals(at.key()) && custom.type().jsonType() == at.type());
    }

    /** The original reads one test of the level, and starts again from all users if the earlier filters found none. */
    static void refuseBesideLevel(Node filter, Collection<Parameter> parameters, WriteAttempt attempt) {
        List<String> others = parameters.stream()
                .map(Parameter::name)
                .filter(name -> !LEVEL_KEYS.contains(name))
                .toList();
        int levels = parameters.size() - others.size();
        boolean allAfter = others.stream().map(ConcreteWriter::operatorOf).allMatch(AFTER_THE_LEVEL::contains);
        if (levels > 1 || (levels == 1 && !allAfter)) {
            throw new Unwritable(
                    filter,
                    attempt.product()
                            + " joins one test of the level only with tests for equality and with comparisons.");
        }
    }
}
