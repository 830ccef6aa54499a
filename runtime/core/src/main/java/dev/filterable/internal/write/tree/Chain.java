package dev.filterable.internal.write.tree;

/**
 * A node as most dialects' terms have it: one test at the end of a path, which some row must pass, and a negation
 * around the whole.
 *
 * @param check a null test, or a check that is not negated
 * @param throughMany whether a to-many relation is on the way
 * @param withDescendants whether a row of a tree stands for its descendants too
 */
public record Chain(ValueCheck check, boolean negated, boolean throughMany, boolean withDescendants) {

    /** Reads a node for a dialect that follows no trees. */
    public static Chain of(Node node) {
        Chain chain = inTrees(node);
        if (chain.withDescendants) {
            throw Unwritable.noTrees();
        }
        return chain;
    }

    public static Chain inTrees(Node node) {
        return node.match(
                Chain::ofCheck,
                junction -> {
                    throw Unwritable.because(
                            "The dialect cannot ask these things of one and the same related row here.");
                },
                Chain::ofRelatedRow,
                Chain::ofSubtree);
    }

    private static Chain ofCheck(ValueCheck check) {
        boolean negated = check.negated() && !check.isNullTest();
        return new Chain(
                negated ? check.not() : check, negated, /* throughMany= */ false, /* withDescendants= */ false);
    }

    private static Chain ofRelatedRow(SomeRelatedRow some) {
        Chain inner = inTrees(some.inner());
        if (inner.negated) {
            throw Unwritable.because("Through a to-many relation, the dialect's negation says that no row passes,"
                    + " not that one fails.");
        }
        return new Chain(inner.check, some.negated(), /* throughMany= */ true, inner.withDescendants);
    }

    private static Chain ofSubtree(Subtree subtree) {
        return new Chain(subtree.roots(), subtree.negated(), /* throughMany= */ false, /* withDescendants= */ true);
    }

    public Target target() {
        return check.target();
    }

    /** Tells whether it asks for null as well as for values. */
    public boolean orNull() {
        return check.onNull() && !check.isNullTest();
    }

    /** Refuses a test that asks for null as well as for values. */
    public void requireNullApart() {
        if (orNull()) {
            throw Unwritable.because("The dialect cannot join this test and a test for null here.");
        }
    }
}
