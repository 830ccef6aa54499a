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
            splits.add(join(check, false, singles));
        }
        splits.addAll(IpRewrites.splits(check));
        if (check.target().is(Kind.TEXT, Kind.INTEGER, Kind.DECIMAL, Kind.DATE, Kind.INSTANT, Kind.UUID)) {
            splits.addAll(byOrder(check));
        }
        if (!check.isNullTest() && !check.nullSettled()) {
            Node nullApart = check.onNull()
                    ? Junction.of(false, check.withNullApart())
                    : Junction.of(true, List.of(check.withOnNull(true), ValueCheck.notNull(check.target())));
            splits.add(0, nullApart);
        }
        return splits;
    }

    /** Joins variants of a check as its condition would be joined, which a negation turns around. */
    static Node join(ValueCheck whole, boolean all, List<ValueCheck> parts) {
        return Junction.of(all != whole.negated(), parts);
    }

    private static List<Node> byOrder(ValueCheck check) {
        if (check.isNullTest()) {
            Object pivot = Literals.sample(check.target().requireField().type());
            return List.of(join(
                    check, false, List.of(bound(check, Comparison.LT, pivot), bound(check, Comparison.GTE, pivot))));
        } else if (check.condition() instanceof Condition.In in && in.values().size() == 1) {
            Object value = in.values().get(0);
            return List.of(join(
                    check, true, List.of(bound(check, Comparison.GTE, value), bound(check, Comparison.LTE, value))));
        } else if (check.condition() instanceof Condition.Compare compare) {
            ValueCheck other = bound(check, Synonyms.withOtherEnd(compare.comparison()), compare.operand());
            ValueCheck equal = check.with(new Condition.In(List.of(compare.operand())));
            boolean inclusive = compare.comparison().holds(0);
            return List.of(join(check, !inclusive, List.of(other, inclusive ? equal : equal.inverted())));
        }
        return List.of();
    }

    private static ValueCheck bound(ValueCheck check, Comparison comparison, Object operand) {
        return check.with(new Condition.Compare(comparison, operand));
    }
}
