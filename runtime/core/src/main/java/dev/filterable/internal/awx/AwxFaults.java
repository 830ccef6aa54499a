package dev.filterable.internal.awx;

import dev.filterable.Condition;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Member;
import dev.filterable.Quirk;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.util.Lists;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Chain;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.Target;
import dev.filterable.internal.write.tree.Unwritable;
import dev.filterable.internal.write.tree.ValueCheck;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Refuses the terms that the real AWX misreads. {@link AwxSequence} knows those that depend on their order. */
final class AwxFaults {
    private AwxFaults() {}

    static void refuse(Chain chain, WriteAttempt attempt) {
        ValueCheck check = chain.check();
        Target target = check.target();
        Field<Object, ?> field = target.field();
        if (field == null) {
            return;
        }
        if (field.kind() == Kind.JSON && (!check.isNullTest() || !target.path().isEmpty())) {
            throw attempt.fault("tests JSON as its database prints it, and not at all through a relation.");
        }
        boolean oneValue =
                check.condition() instanceof Condition.In in && in.values().size() == 1;
        boolean isRowType = attempt.isForRealProduct() && attempt.nameOf(field).equals("type");
        if (isRowType && !(oneValue && target.path().isEmpty())) {
            throw attempt.fault("can test 'type' only for equality, and only on the listed rows.");
        }
    }

    /** A list that a single-valued filter cannot take comes back as several terms under one key. */
    static void refuseRepeatedKeys(Node filter, List<Parameter> parameters, WriteAttempt attempt) {
        List<String> singleValued = filter.checks().stream()
                .map(ValueCheck::target)
                .flatMap(target -> Stream.<Member<?>>concat(target.path().stream(), Stream.ofNullable(target.field())))
                .filter(member -> attempt.has(member, Quirk.SINGLE_VALUED))
                .map(attempt::nameOf)
                .toList();
        Set<String> keys = new HashSet<>();
        for (Parameter parameter : parameters) {
            List<String> segments = Lists.split(parameter.name(), AwxKey.SEPARATOR);
            if (!keys.add(parameter.name()) && !Collections.disjoint(segments, singleValued)) {
                throw new Unwritable(filter, "'" + parameter.name() + "' takes one value. Send one request for each.");
            }
        }
    }
}
