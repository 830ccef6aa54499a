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
        Node flat = Junction.of(false, nodes);
        if (flat.disjuncts().size() < 2) {
            return flat;
        }
        Map<Object, List<Node>> alike = new LinkedHashMap<>();
        for (Node node : withAbsenceMerged(flat.disjuncts()).disjuncts()) {
            alike.computeIfAbsent(subjectOf(node), subject -> new ArrayList<>()).add(node);
        }
        return factored(Junction.of(
                false, alike.values().stream().map(NodeMerger::merged).toList()));
    }

    private static Object subjectOf(Node node) {
        if (node instanceof SomeRelatedRow some && !some.negated()) {
            return some.path();
        }
        return node instanceof ValueCheck check ? check.target() : node;
    }

    private static Node merged(List<Node> alike) {
        if (alike.size() == 1) {
            return alike.get(0);
        } else if (alike.get(0) instanceof SomeRelatedRow first) {
            return first.with(any(
                    alike.stream().map(some -> ((SomeRelatedRow) some).inner()).toList()));
        }
        return ValueCheckMerger.any(alike.stream().map(ValueCheck.class::cast).toList());
    }

    /** Beside "there is no row", the others need not ask for one, and one that holds without a row replaces it. */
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
        return Junction.of(false, merged);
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
        return Junction.of(true, Lists.plus(common, rest));
    }

    private static Node without(Node node, List<Node> conjuncts) {
        return Junction.of(
                true,
                node.conjuncts().stream()
                        .filter(part -> !conjuncts.contains(part))
                        .toList());
    }
}
