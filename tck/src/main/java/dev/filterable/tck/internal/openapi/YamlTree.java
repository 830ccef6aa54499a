package dev.filterable.tck.internal.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.result.CannotRunException;
import java.io.StringReader;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Turns YAML into a JSON tree with its aliases and merge keys applied, which Jackson's YAML parser does not do. Every
 * scalar stays text, so that a parameter named {@code on} or {@code no} keeps its name.
 */
final class YamlTree {
    private static final int DEEPEST_NESTING = 500;

    /** An alias shares its anchor's tree, so aliases of aliases take no more memory than their text. */
    private final IdentityHashMap<Node, JsonNode> converted = new IdentityHashMap<>();

    private YamlTree() {}

    static JsonNode parse(String text, String source) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        options.setNestingDepthLimit(DEEPEST_NESTING);
        try {
            Iterator<Node> documents =
                    new Yaml(options).composeAll(new StringReader(text)).iterator();
            return documents.hasNext() ? new YamlTree().convert(documents.next()) : MissingNode.getInstance();
        } catch (YAMLException e) {
            String line = e instanceof MarkedYAMLException marked && marked.getProblemMark() != null
                    ? " near line " + (marked.getProblemMark().getLine() + 1)
                    : "";
            throw new CannotRunException(source + " is neither JSON nor YAML" + line + ".", e);
        }
    }

    private JsonNode convert(Node node) {
        if (node instanceof ScalarNode scalar) {
            return TextNode.valueOf(scalar.getValue());
        }
        JsonNode known = converted.get(node);
        if (known != null) {
            return known;
        }
        // A node that contains its own alias, as the schema of a tree does, finds itself here half built.
        if (node instanceof SequenceNode sequence) {
            var array = JsonNodeFactory.instance.arrayNode();
            converted.put(node, array);
            sequence.getValue().forEach(item -> array.add(convert(item)));
            return array;
        }
        ObjectNode object = Json.object();
        converted.put(node, object);
        ((MappingNode) node).getValue().forEach(entry -> add(entry, object));
        return object;
    }

    private void add(NodeTuple entry, ObjectNode object) {
        JsonNode value = convert(entry.getValueNode());
        if (!entry.getKeyNode().getTag().equals(Tag.MERGE)) {
            object.set(convert(entry.getKeyNode()).asText(), value);
            return;
        }
        for (JsonNode merged : value.isArray() ? Json.items(value) : List.of(value)) {
            merged.forEachEntry(object::putIfAbsent);
        }
    }
}
