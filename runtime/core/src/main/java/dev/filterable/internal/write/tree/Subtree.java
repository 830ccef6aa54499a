package dev.filterable.internal.write.tree;

import dev.filterable.Relation;
import java.util.List;

/** A row of a tree, or one of its ancestors, has one of the values that {@code roots} lists. */
public record Subtree(ValueCheck roots, boolean negated) implements Node {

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
