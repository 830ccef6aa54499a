package dev.filterable.jpa.internal.fragment;

import dev.filterable.Condition;
import dev.filterable.ConditionVisitor;
import dev.filterable.jpa.internal.sql.Sql;

/**
 * Writes the conditions on one text or number. Those on null, addresses and maps never reach it, because
 * {@link dev.filterable.Filter.Test} refuses a condition that does not suit its field.
 */
interface ScalarSql extends ConditionVisitor<Sql> {
    static IllegalArgumentException unsuitable(Condition condition) {
        return new IllegalArgumentException(condition + " does not apply to this kind of value.");
    }

    @Override
    default Sql visitIsNull(Condition.IsNull isNull) {
        throw unsuitable(isNull);
    }

    @Override
    default Sql visitAsText(Condition.AsText asText) {
        throw unsuitable(asText);
    }

    @Override
    default Sql visitAddressBetween(Condition.AddressBetween range) {
        throw unsuitable(range);
    }

    @Override
    default Sql visitPrefixBetween(Condition.PrefixBetween range) {
        throw unsuitable(range);
    }

    @Override
    default Sql visitBlock(Condition.Block block) {
        throw unsuitable(block);
    }

    @Override
    default Sql visitAtKey(Condition.AtKey atKey) {
        throw unsuitable(atKey);
    }

    @Override
    default Sql visitNoValueAt(Condition.NoValueAt noValueAt) {
        throw unsuitable(noValueAt);
    }
}
