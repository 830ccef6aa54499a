package dev.filterable.internal.write.tree;

import dev.filterable.Relation;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Parts joined by "and" or by "or". With no parts it is a constant.
 *
 * @param all whether all must hold, rather than one
 */
public record Junction(boolean all, List<Node> parts) implements Node {
    public static final Junction ALWAYS = new Junction(/* all= */ true, List.of());
    public static final Junction NEVER = new Junction(/* all= */ false, List.of());

    public static Node allOf(List<? extends Node> nodes) {
        return of(/* all= */ true, nodes);
    }

    public static Node anyOf(List<? extends Node> nodes) {
        return of(/* all= */ false, nodes);
    }

    /** Joins flatly, with no repeats and no constants among the parts. Unlike {@link NodeMerger}, it merges nothing. */
    public static Node of(boolean all, List<? extends Node> nodes) {
        Set<Node> parts = new LinkedHashSet<>();
        for (Node node : nodes) {
            if (node.equals(all ? NEVER : ALWAYS)) {
                return node;
            }
            parts.addAll(all ? node.conjuncts() : node.disjuncts());
        }
        return parts.size() == 1 ? parts.iterator().next() : new Junction(all, List.copyOf(parts));
    }

    @Override
    public <R> R match(
            Function<ValueCheck, R> onCheck,
            Function<Junction, R> onJunction,
            Function<SomeRelatedRow, R> onSome,
            Function<Subtree, R> onSubtree) {
        return onJunction.apply(this);
    }

    @Override
    public Node not() {
        return new Junction(!all, parts.stream().map(Node::not).toList());
    }

    @Override
    public boolean holdsWithout(List<Relation<Object, Object>> path) {
        Predicate<Node> holds = part -> part.holdsWithout(path);
        return all ? parts.stream().allMatch(holds) : parts.stream().anyMatch(holds);
    }

    @Override
    public String toString() {
        if (parts.isEmpty()) {
            return String.valueOf(all);
        }
        return parts.stream()
                .map(part -> part instanceof Junction ? "(" + part + ")" : part.toString())
                .collect(Collectors.joining(all ? " and " : " or "));
    }
}
