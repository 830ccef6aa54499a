package dev.filterable.internal.write.tree;

import dev.filterable.Relation;
import java.util.List;
import java.util.function.Function;

/**
 * A filter in normal form. Negation stands only on leaves and on {@link SomeRelatedRow}, to-one relations are steps of a path,
 * and a missing related row acts as a row of nulls.
 */
public sealed interface Node permits ValueCheck, Junction, SomeRelatedRow, Subtree {

    /** Applies the function for this kind of node. A new kind adds a parameter, so the compiler finds each caller. */
    <R> R match(
            Function<ValueCheck, R> onCheck,
            Function<Junction, R> onJunction,
            Function<SomeRelatedRow, R> onSome,
            Function<Subtree, R> onSubtree);

    /** Returns the exact complement. */
    Node not();

    /** Tells whether it is certain to hold when the path leads to no row. */
    boolean holdsWithout(List<Relation<Object, Object>> path);

    /** Returns the parts that must all hold. */
    default List<Node> conjuncts() {
        return this instanceof Junction junction && junction.all() ? junction.parts() : List.of(this);
    }

    /** Returns the parts of which one must hold. */
    default List<Node> disjuncts() {
        return this instanceof Junction junction && !junction.all() ? junction.parts() : List.of(this);
    }

    /** Returns every check in it, at any depth. */
    default List<ValueCheck> checks() {
        return match(
                List::of,
                junction -> junction.parts().stream()
                        .flatMap(part -> part.checks().stream())
                        .toList(),
                some -> some.inner().checks(),
                subtree -> List.of(subtree.roots()));
    }
}
