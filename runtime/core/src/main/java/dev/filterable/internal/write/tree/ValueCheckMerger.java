package dev.filterable.internal.write.tree;

import dev.filterable.Condition;
import dev.filterable.internal.util.ValueOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Merges alternatives that test one value: lists become one list, and {@code a > 1 or a > 5} becomes {@code a > 1}. */
final class ValueCheckMerger {
    private ValueCheckMerger() {}

    static Node any(List<ValueCheck> checks) {
        Target target = checks.get(0).target();
        boolean onNull = checks.stream().anyMatch(ValueCheck::onNull);
        Node everyValue = onNull ? Junction.ALWAYS : ValueCheck.notNull(target);
        if (checks.contains(ValueCheck.notNull(target))) {
            return everyValue;
        }
        List<ValueCheck> onValues =
                checks.stream().filter(check -> !check.isNullTest()).toList();
        for (ValueCheck check : onValues) {
            if (check.negated() && check.condition() instanceof Condition.In excluded) {
                List<Object> left = failingAll(excluded.values(), onValues);
                return left.isEmpty()
                        ? everyValue
                        : check.with(new Condition.In(left)).withOnNull(onNull);
            }
        }
        Map<Object, List<ValueCheck>> alike = new LinkedHashMap<>();
        onValues.forEach(check ->
                alike.computeIfAbsent(formOf(check), form -> new ArrayList<>()).add(check));
        List<ValueCheck> merged = new ArrayList<>(
                alike.values().stream().map(ValueCheckMerger::merged).toList());
        if (merged.isEmpty()) {
            return checks.get(0);
        } else if (onNull && merged.stream().noneMatch(ValueCheck::onNull)) {
            merged.set(0, merged.get(0).withOnNull(true));
        }
        return Junction.anyOf(merged);
    }

    private static List<Object> failingAll(List<Object> values, List<ValueCheck> checks) {
        List<Object> failing = new ArrayList<>(values);
        for (ValueCheck check : checks) {
            Predicate<@Nullable Object> meets =
                    Objects.requireNonNull(check.condition()).matcher();
            failing.removeIf(value -> meets.test(value) != check.negated());
        }
        return failing;
    }

    /** Checks of one form differ only in their operands. */
    private static Object formOf(ValueCheck check) {
        ValueCheck blank = check.withOnNull(false).withInner(new Condition.IsNull());
        if (check.inner() instanceof Condition.Compare compare) {
            return List.of(blank, isLowerBound(compare));
        }
        return check.inner() instanceof Condition.In && !check.negated() ? List.of(blank) : check.withOnNull(false);
    }

    private static ValueCheck merged(List<ValueCheck> alike) {
        ValueCheck merged = alike.get(0);
        Set<Object> values = new LinkedHashSet<>();
        for (ValueCheck check : alike) {
            if (check.inner() instanceof Condition.In in) {
                values.addAll(in.values());
            } else if (check.inner() instanceof Condition.Compare bound
                    && merged.inner() instanceof Condition.Compare kept
                    && isLooser(bound, kept) != check.negated()) {
                merged = check;
            }
        }
        ValueCheck whole = values.isEmpty() ? merged : merged.withInner(new Condition.In(List.copyOf(values)));
        return whole.withOnNull(alike.stream().anyMatch(ValueCheck::onNull));
    }

    private static boolean isLooser(Condition.Compare bound, Condition.Compare other) {
        int sign = ValueOrder.compare(other.operand(), bound.operand());
        return bound.comparison().holds(sign);
    }

    private static boolean isLowerBound(Condition.Compare compare) {
        return compare.comparison().holds(1);
    }
}
