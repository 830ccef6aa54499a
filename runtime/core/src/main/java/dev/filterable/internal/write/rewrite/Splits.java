package dev.filterable.internal.write.rewrite;

import dev.filterable.Condition;
import dev.filterable.Condition.Comparison;
import dev.filterable.Kind;
import dev.filterable.internal.write.spelling.Literals;
import dev.filterable.internal.write.tree.Junction;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.ValueCheck;
import java.util.ArrayList;
import java.util.List;

/** The junctions of several checks that mean the same as a given one, the plainest first. */
final class Splits {
    private Splits() {}

    static List<Node> of(ValueCheck check) {
        List<Node> splits = new ArrayList<>();
        if (check.inner() instanceof Condition.In in && in.values().size() > 1) {
            List<ValueCheck> singles = in.values().stream()
                    .map(value -> check.withInner(new Condition.In(List.of(value))))
                    .toList();
            splits.add(anyOf(check, singles));
        }
        splits.addAll(IpSplits.of(check));
        if (check.target().is(Kind.TEXT, Kind.INTEGER, Kind.DECIMAL, Kind.DATE, Kind.INSTANT, Kind.UUID)) {
            splits.addAll(byOrder(check));
        }
        if (!check.isNullTest() && !check.nullSettled()) {
            Node nullApart = check.onNull()
                    ? Junction.anyOf(check.withNullApart())
                    : Junction.allOf(List.of(check.withOnNull(true), ValueCheck.notNull(check.target())));
            splits.add(0, nullApart);
        }
        return splits;
    }

    /** Returns the whole, given variants of it whose conditions must all hold. For a negated whole, that is an OR. */
    static Node allOf(ValueCheck whole, List<ValueCheck> parts) {
        return whole.negated() ? Junction.anyOf(parts) : Junction.allOf(parts);
    }

    private static Node anyOf(ValueCheck whole, List<ValueCheck> parts) {
        return whole.negated() ? Junction.allOf(parts) : Junction.anyOf(parts);
    }

    private static List<Node> byOrder(ValueCheck check) {
        List<Node> splits = new ArrayList<>();
        if (check.isNullTest()) {
            Object pivot = Literals.sample(check.target().requireField().type());
            splits.add(anyOf(check, List.of(bound(check, Comparison.LT, pivot), bound(check, Comparison.GTE, pivot))));
        }
        if (check.condition() instanceof Condition.In in && in.values().size() == 1) {
            Object value = in.values().get(0);
            splits.add(allOf(check, List.of(bound(check, Comparison.GTE, value), bound(check, Comparison.LTE, value))));
        }
        if (check.condition() instanceof Condition.Compare compare) {
            ValueCheck other = bound(check, Synonyms.withOtherEnd(compare.comparison()), compare.operand());
            ValueCheck equal = check.with(new Condition.In(List.of(compare.operand())));
            boolean inclusive = compare.comparison().holds(0);
            splits.add(
                    inclusive ? anyOf(check, List.of(other, equal)) : allOf(check, List.of(other, equal.inverted())));
        }
        return splits;
    }

    private static ValueCheck bound(ValueCheck check, Comparison comparison, Object operand) {
        return check.with(new Condition.Compare(comparison, operand));
    }
}
