package dev.filterable.internal.write.tree;

import dev.filterable.Relation;
import java.util.List;
import java.util.function.Function;

/**
 * One row of a to-many relation satisfies all of {@code inner}. An empty relation acts as one row of nulls.
 *
 * @param path from the listed row to the to-many relation; the paths in {@code inner} begin with it
 */
public record SomeRelatedRow(List<Relation<Object, Object>> path, Node inner, boolean negated) implements Node {

    static Node of(List<Relation<Object, Object>> path, Node inner, boolean negated) {
        boolean constant = inner.equals(Junction.ALWAYS) || inner.equals(Junction.NEVER);
        if (constant) {
            return negated ? inner.not() : inner;
        }
        // "No row is real" is "some row is the row of nulls", because that row exists only if there is no other.
        boolean asksForRows = inner instanceof ValueCheck check
                && check.isNullTest()
                && check.target().equals(Target.row(path));
        return negated && asksForRows
                ? new SomeRelatedRow(path, inner.not(), /* negated= */ false)
                : new SomeRelatedRow(path, inner, negated);
    }

    /** Returns the same question about another condition. */
    public Node with(Node other) {
        return of(path, other, negated);
    }

    @Override
    public <R> R match(
            Function<ValueCheck, R> onCheck,
            Function<Junction, R> onJunction,
            Function<SomeRelatedRow, R> onSome,
            Function<Subtree, R> onSubtree) {
        return onSome.apply(this);
    }

    @Override
    public Node not() {
        return of(path, inner, !negated);
    }

    @Override
    public boolean holdsWithout(List<Relation<Object, Object>> missing) {
        // A longer path leads on from one of the rows, and says nothing of the others.
        return missing.size() <= path.size() && (negated ? inner.not() : inner).holdsWithout(missing);
    }

    @Override
    public String toString() {
        String text = Target.text(path);
        if (inner instanceof ValueCheck check
                && check.isNullTest()
                && check.target().equals(Target.row(path))) {
            return text + (check.onNull() ? " is empty" : " is not empty");
        }
        return (negated ? "none of " : "one of ") + text + " has (" + inner + ")";
    }
}
