package dev.filterable.internal.write.tree;

import dev.filterable.Condition;
import dev.filterable.ConditionVisitor;

/**
 * Visits the conditions on an address or a network.
 * The other conditions are listed here one by one, so a new kind is a compile error in each implementation.
 *
 * @param <R> the type of the result
 */
public interface AddressVisitor<R> extends ConditionVisitor<R> {
    /** Answers for a test for null, and for a condition on another kind of value. */
    R otherwise();

    @Override
    default R visitIsNull(Condition.IsNull isNull) {
        return otherwise();
    }

    @Override
    default R visitCompare(Condition.Compare compare) {
        return otherwise();
    }

    @Override
    default R visitText(Condition.Text text) {
        return otherwise();
    }

    @Override
    default R visitWildcard(Condition.Wildcard wildcard) {
        return otherwise();
    }

    @Override
    default R visitRegex(Condition.Regex regex) {
        return otherwise();
    }

    @Override
    default R visitAtKey(Condition.AtKey atKey) {
        return otherwise();
    }

    @Override
    default R visitNoValueAt(Condition.NoValueAt noValueAt) {
        return otherwise();
    }
}
