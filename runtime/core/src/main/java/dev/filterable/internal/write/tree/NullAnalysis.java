package dev.filterable.internal.write.tree;

import dev.filterable.Field;
import dev.filterable.Relation;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Finds the checks whose answer on null makes no difference, which leaves a dialect free to give either. */
final class NullAnalysis {
    private final NullFolding folding;

    private NullAnalysis(NullFolding folding) {
        this.folding = folding;
    }

    /** Returns the node with those checks marked as {@link ValueCheck#nullSettled}. */
    static Node marked(Node node, NullFolding folding) {
        return new NullAnalysis(folding).marked(node, List::isEmpty);
    }

    /** {@code hasRow} tells whether the node matters only where a path leads to a row. */
    private Node marked(Node node, Predicate<List<Relation<Object, Object>>> hasRow) {
        return node.match(
                check -> isNeverNull(check.target(), hasRow) ? withoutNull(check) : check,
                junction -> inJunction(junction, hasRow),
                some -> some.with(marked(some.inner(), hasRow)),
                subtree -> subtree);
    }

    private Node withoutNull(ValueCheck check) {
        if (folding == NullFolding.FOLD && check.isNullTest()) {
            return check.onNull() ? Junction.NEVER : Junction.ALWAYS;
        }
        return check.settled();
    }

    /**
     * In {@code a is null or a > 1}, the first part decides the rows with null, so the second may give either answer for
     * them. Only one check of a value decides, and only earlier parts count for a missing row: if two parts relied on
     * each other, a dialect could change both and lose those rows.
     */
    private Node inJunction(Junction junction, Predicate<List<Relation<Object, Object>>> hasRow) {
        // An AND is read as the OR of its negated parts, so that a part that holds always decides the whole.
        List<Node> deciders = (junction.all() ? junction.not() : junction).disjuncts();
        Map<Target, Integer> firstOnNull = new HashMap<>();
        for (int i = 0; i < deciders.size(); i++) {
            if (deciders.get(i) instanceof ValueCheck check && check.onNull()) {
                firstOnNull.putIfAbsent(check.target(), i);
            }
        }
        List<Node> parts = new ArrayList<>();
        for (Node part : junction.parts()) {
            int index = parts.size();
            List<Node> earlier = deciders.subList(0, index);
            if (part instanceof ValueCheck check && firstOnNull.getOrDefault(check.target(), index) != index) {
                parts.add(check.settled());
            } else {
                parts.add(marked(part, hasRow.or(path -> earlier.stream().anyMatch(one -> one.holdsWithout(path)))));
            }
        }
        return Junction.of(junction.all(), parts);
    }

    private static boolean isNeverNull(Target target, Predicate<List<Relation<Object, Object>>> hasRow) {
        Field<Object, ?> field = target.field();
        if (field == null || target.key() != null || isNullable(field)) {
            return false;
        }
        List<Relation<Object, Object>> path = target.path();
        while (!path.isEmpty() && isRequired(path.get(path.size() - 1))) {
            path = path.subList(0, path.size() - 1);
        }
        return hasRow.test(path);
    }

    static boolean isNullable(Field<Object, ?> field) {
        return field.is(Trait.NULLABLE) && !field.is(Trait.KEY);
    }

    static boolean isRequired(Relation<Object, Object> relation) {
        return relation instanceof ToOne && !relation.is(Trait.NULLABLE);
    }
}
