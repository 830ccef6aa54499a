package dev.filterable.jpa.internal.mapping;

import jakarta.persistence.AttributeNode;
import jakarta.persistence.EntityGraph;
import jakarta.persistence.Subgraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads an entity graph as the dotted paths of its attributes. */
public final class GraphPaths {
    private GraphPaths() {}

    public static List<String> of(EntityGraph<?> graph) {
        List<String> paths = new ArrayList<>();
        add(graph.getAttributeNodes(), "", paths);
        return paths;
    }

    private static void add(List<AttributeNode<?>> nodes, String prefix, List<String> paths) {
        for (AttributeNode<?> node : nodes) {
            String path = AttributePath.join(prefix, node.getAttributeName());
            paths.add(path);
            Map<?, ?> subgraphs = node.getSubgraphs();
            for (Object subgraph : subgraphs.values()) {
                add(((Subgraph<?>) subgraph).getAttributeNodes(), path, paths);
            }
        }
    }
}
