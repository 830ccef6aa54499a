package dev.filterable.internal.awx;

import dev.filterable.Condition;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.internal.write.Attempt;
import dev.filterable.internal.write.Chain;
import dev.filterable.internal.write.Check;
import dev.filterable.internal.write.Target;

/** Refuses the single terms that the real AWX misreads. {@link AwxSequence} knows those that go wrong together. */
final class AwxFaults {
    private AwxFaults() {}

    static void refuse(Chain chain, Attempt attempt) {
        Check check = chain.check();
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
}
