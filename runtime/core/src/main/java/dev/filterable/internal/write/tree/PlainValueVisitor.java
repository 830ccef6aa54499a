package dev.filterable.internal.write.tree;

import dev.filterable.Condition;
import dev.filterable.ConditionVisitor;

/**
 * Visits the conditions on a text, a number, a time or another plain value.
 * The other conditions are listed here one by one, so a new kind is a compile error in each implementation.
 *
 * @param <R> the type of the result
 */
public interface PlainValueVisitor<R> extends ConditionVisitor<R> {
    /** Answers for a test for null, and for a condition on another kind of value. */
    R otherwise();

    @Override
    default R visitIsNull(Condition.IsNull isNull) {
        return otherwise();
    }

    @Override
    default R visitAsText(Condition.AsText asText) {
        return otherwise();
    }

    @Override
    default R visitAddressBetween(Condition.AddressBetween range) {
        return otherwise();
    }

    @Override
    default R visitPrefixBetween(Condition.PrefixBetween range) {
        return otherwise();
    }

    @Override
    default R visitBlock(Condition.Block block) {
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
