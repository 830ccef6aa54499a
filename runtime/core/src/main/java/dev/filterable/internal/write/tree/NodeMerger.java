package dev.filterable.internal.write.tree;

import dev.filterable.internal.util.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Joins nodes and merges what belongs together, since most dialects can name each field or relation only once. */
final class NodeMerger {
    private NodeMerger() {}

    static Node all(List<Node> nodes) {
        return any(nodes.stream().map(Node::not).toList()).not();
    }

    static Node any(List<Node> nodes) {
        Node flat = Junction.anyOf(nodes);
        if (flat.disjuncts().size() < 2) {
            return flat;
        }
        Map<Object, List<Node>> alike = new LinkedHashMap<>();
        for (Node node : withAbsenceMerged(flat.disjuncts()).disjuncts()) {
            alike.computeIfAbsent(subjectOf(node), subject -> new ArrayList<>()).add(node);
        }
        return factored(
                Junction.anyOf(alike.values().stream().map(NodeMerger::merged).toList()));
    }

    private static Object subjectOf(Node node) {
        return node.match(
                ValueCheck::target,
                junction -> junction,
                some -> some.negated() ? some : some.path(),
                subtree -> subtree);
    }

    /** Merges nodes with one subject, which are therefore of one kind. */
    private static Node merged(List<Node> alike) {
        if (alike.size() == 1) {
            return alike.get(0);
        }
        return alike.get(0)
                .match(
                        check -> ValueCheckMerger.any(
                                alike.stream().map(ValueCheck.class::cast).toList()),
                        junction -> Junction.anyOf(alike),
                        some -> some.with(any(alike.stream()
                                .map(SomeRelatedRow.class::cast)
                                .map(SomeRelatedRow::inner)
                                .toList())),
                        subtree -> Junction.anyOf(alike));
    }

    /**
     * Shortens {@code site is absent or (site exists and X)} to {@code site is absent or X}. If X holds without a site
     * anyway, the first alternative is dropped too.
     */
    private static Node withAbsenceMerged(List<Node> alternatives) {
        List<Node> merged = new ArrayList<>(alternatives);
        for (Node node : alternatives) {
            if (node instanceof ValueCheck absent
                    && absent.isNullTest()
                    && absent.onNull()
                    && absent.target().isRow()) {
                int index = merged.indexOf(absent);
                merged.remove(index);
                merged.replaceAll(other -> other instanceof Junction ? without(other, List.of(absent.not())) : other);
                if (merged.stream()
                        .noneMatch(other -> other.holdsWithout(absent.target().path()))) {
                    merged.add(index, absent);
                }
            }
        }
        return Junction.anyOf(merged);
    }

    /** Takes out what every alternative asks for. */
    private static Node factored(Node node) {
        List<Node> alternatives = node.disjuncts();
        if (alternatives.size() < 2) {
            return node;
        }
        List<Node> common = new ArrayList<>(alternatives.get(0).conjuncts());
        alternatives.forEach(alternative -> common.retainAll(alternative.conjuncts()));
        if (common.isEmpty()) {
            return node;
        }
        Node rest = any(alternatives.stream().map(one -> without(one, common)).toList());
        return Junction.allOf(Lists.plus(common, rest));
    }

    private static Node without(Node node, List<Node> conjuncts) {
        return Junction.allOf(node.conjuncts().stream()
                .filter(part -> !conjuncts.contains(part))
                .toList());
    }
}
