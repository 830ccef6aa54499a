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
    private final boolean foldsNullTests;

    private NullAnalysis(boolean foldsNullTests) {
        this.foldsNullTests = foldsNullTests;
    }

    static Node marked(Node node) {
        return new NullAnalysis(false).marked(node, List::isEmpty);
    }

    /** Marks them, and also replaces each null test whose answer is certain by that answer. */
    static Node folded(Node node) {
        return new NullAnalysis(true).marked(node, List::isEmpty);
    }

    /** {@code hasRow} tells whether the node matters only where a path leads to a row. */
    private Node marked(Node node, Predicate<List<Relation<Object, Object>>> hasRow) {
        if (node instanceof SomeRelatedRow some) {
            return some.with(marked(some.inner(), hasRow));
        } else if (node instanceof ValueCheck check) {
            if (!isNeverNull(check.target(), hasRow)) {
                return check;
            } else if (foldsNullTests && check.isNullTest()) {
                return check.onNull() ? Junction.NEVER : Junction.ALWAYS;
            }
            return check.settled();
        }
        return node instanceof Junction junction ? inJunction(junction, hasRow) : node;
    }

    /** A part may lean only on earlier ones, so that no two lean on each other. */
    private Node inJunction(Junction junction, Predicate<List<Relation<Object, Object>>> hasRow) {
        // In these terms, a part that holds decides the junction.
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
