package dev.filterable.field;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Field;
import dev.filterable.Filter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** Builds tests from the Java values that the typed methods take. */
final class TypedFilters {
    private TypedFilters() {}

    static <T, V> Filter<T> oneOf(Field<T, V> field, Collection<? extends V> values) {
        List<Object> operands = new ArrayList<>(values.size());
        for (V value : values) {
            operands.add(operand(field, value));
        }
        return operands.isEmpty() ? Filter.never() : field.matches(new Condition.In(operands));
    }

    static <T, V> Filter<T> compare(Field<T, V> field, Condition.Comparison comparison, V value) {
        Object operand = operand(field, value);
        if (field.type().isInDeclaredOrder()) {
            List<Object> passing = List.copyOf(field.type().choicesThatAre(comparison, operand));
            return passing.isEmpty() ? Filter.never() : field.matches(new Condition.In(passing));
        }
        return field.matches(new Condition.Compare(comparison, operand));
    }

    static <T> Filter<T> addressIn(Field<T, ?> field, Cidr block) {
        return field.matches(new Condition.AddressBetween(block.block(), block.lastAddress()));
    }

    private static <V> Object operand(Field<?, V> field, V value) {
        Objects.requireNonNull(value, () -> "No value of '" + field + "' compares with null. Use isNull().");
        return field.type().toValue(value);
    }
}
