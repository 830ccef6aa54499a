package dev.filterable;

import dev.filterable.internal.util.CaseFolding;
import dev.filterable.internal.util.ValueOrder;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Turns an order into a comparison of rows in memory. */
final class RowOrder {
    private RowOrder() {}

    static <T> Comparator<T> of(List<Sort<T>> order) {
        List<Comparator<Object>> keys = order.stream().map(RowOrder::byKey).toList();
        return (left, right) -> {
            for (int i = 0; i < keys.size(); i++) {
                int sign = keys.get(i).compare(left, right);
                if (sign != 0) {
                    return sign;
                }
            }
            return 0;
        };
    }

    @SuppressWarnings("unchecked") // Each step of a sort's path is a member of the rows that the last step gave.
    private static Comparator<Object> byKey(Sort<?> sort) {
        ToLongFunction<Object> primitive = ((Field<Object, ?>) sort.field()).longAccessor();
        Comparator<Object> order = primitive != null && sort.path().isEmpty() && sort.basis() == Sort.Basis.VALUE
                ? Comparator.comparingLong(primitive)
                : byValue(row -> key(sort, row));
        return sort.descending() ? order.reversed() : order;
    }

    private static Comparator<Object> byValue(Function<Object, @Nullable Object> key) {
        return (left, right) -> {
            Object leftKey = key.apply(left);
            Object rightKey = key.apply(right);
            if (leftKey == null || rightKey == null) {
                return Boolean.compare(leftKey == null, rightKey == null);
            }
            return ValueOrder.compare(leftKey, rightKey);
        };
    }

    @SuppressWarnings("unchecked")
    private static @Nullable Object key(Sort<?> sort, Object row) {
        Object current = row;
        for (int i = 0; i < sort.path().size(); i++) {
            current = ((ToOne<Object, ?>) sort.path().get(i)).related(current);
            if (current == null) {
                return null;
            }
        }
        Object value = ((Field<Object, ?>) sort.field()).valueOf(current);
        CustomField custom = sort.customField();
        if (custom != null && value instanceof Map<?, ?> map) {
            value = Matchers.asJsonType(map.get(custom.name()), custom.type().jsonType());
        }
        if (value != null && sort.field().type().isInDeclaredOrder()) {
            return sort.field().type().choices().indexOf(value);
        } else if (value == null || sort.basis() == Sort.Basis.VALUE) {
            return value;
        }
        return sort.basis() == Sort.Basis.TEXT ? value.toString() : CaseFolding.lowerCase(value.toString());
    }
}
