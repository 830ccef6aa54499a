package dev.filterable.internal.write.tree;

import dev.filterable.Relation;
import java.util.List;
import java.util.function.Function;

/** A row of a tree, or one of its ancestors, has one of the values that {@code roots} lists. */
public record Subtree(ValueCheck roots, boolean negated) implements Node {

    @Override
    public <R> R match(
            Function<ValueCheck, R> onCheck,
            Function<Junction, R> onJunction,
            Function<SomeRelatedRow, R> onSome,
            Function<Subtree, R> onSubtree) {
        return onSubtree.apply(this);
    }

    @Override
    public Node not() {
        return new Subtree(roots, !negated);
    }

    @Override
    public boolean holdsWithout(List<Relation<Object, Object>> path) {
        return negated && roots.target().isBehind(path);
    }

    @Override
    public String toString() {
        return (negated ? "not " : "") + "at or under (" + roots + ")";
    }
}
