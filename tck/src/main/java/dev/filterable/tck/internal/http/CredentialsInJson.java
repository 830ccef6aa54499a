package dev.filterable.tck.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.filterable.tck.internal.io.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Blanks the credentials in a JSON tree, and in the texts that it holds. */
final class CredentialsInJson {
    private static final JsonNode MARK = TextNode.valueOf(Secrets.MARK);
    private static final Pattern IDENTIFIES_A_ROW =
            Pattern.compile("id|uid|url|href|name|display|description|kind|(\\w+_)?(slug|type|type_id)");
    private static final Set<String> SAMPLE_VALUES = Set.of("value", "default", "example", "examples", "const");
    private static final List<String> LABELS = List.of("name", "key", "variable");

    private final Echoes echoes;
    private final Predicate<String> exemptName;
    private final boolean describesMembers;
    private final Map<String, CredentialName> names = new HashMap<>();

    /**
     * With {@code describesMembers}, an object under a credential's name is its schema and not its value.
     *
     * @param exemptName the names under which nothing but echoes is blanked
     */
    CredentialsInJson(Echoes echoes, Predicate<String> exemptName, boolean describesMembers) {
        this.echoes = echoes;
        this.exemptName = exemptName;
        this.describesMembers = describesMembers;
    }

    /** Takes JSON or any other text. A text without credentials stays as it is, byte for byte. */
    String blank(String text) {
        String start = text.stripLeading();
        if (start.startsWith("{") || start.startsWith("[") || start.startsWith("\"")) {
            JsonNode tree = Json.parse(text);
            if (!tree.isMissingNode()) {
                JsonNode clean = blank(tree);
                return clean.equals(tree) ? text : clean.toString();
            }
        }
        return CredentialsInText.blank(echoes.blank(text), exemptName);
    }

    JsonNode blank(JsonNode node) {
        if (node.isObject()) {
            return blankMembers(node, namesACredential(node) ? SAMPLE_VALUES::contains : member -> false);
        }
        if (node.isArray()) {
            return mapItems(node, this::blank);
        }
        String text = node.asText();
        String clean = node.isTextual() ? blank(text) : echoes.blank(text);
        return clean.equals(text) ? node : TextNode.valueOf(clean);
    }

    /** Such an object is a setting or a parameter, as in {@code {"name": "db_password", "value": "..."}}. */
    private boolean namesACredential(JsonNode object) {
        return SAMPLE_VALUES.stream().anyMatch(object::has)
                && LABELS.stream()
                        .anyMatch(label ->
                                CredentialName.of(object.path(label).asText()).isSuspect());
    }

    private ObjectNode blankMembers(JsonNode object, Predicate<String> alsoSecret) {
        ObjectNode clean = Json.object();
        object.forEachEntry((member, value) -> clean.set(
                echoes.blank(member), alsoSecret.test(member) && holdsData(value) ? MARK : blankUnder(member, value)));
        return clean;
    }

    private JsonNode blankUnder(String member, JsonNode value) {
        if (!holdsData(value) || exemptName.test(member)) {
            return blank(value);
        }
        if (value.isArray()) {
            return mapItems(value, item -> blankUnder(member, item));
        }
        CredentialName name = names.computeIfAbsent(member, CredentialName::of);
        if (value.isValueNode()) {
            return name.hides(value.asText()) ? MARK : blank(value);
        }
        if (!name.isSuspect()) {
            return blank(value);
        }
        if (describesMembers) {
            return blankMembers(value, SAMPLE_VALUES::contains);
        }
        return isRelatedRow(value)
                ? blankMembers(value, IDENTIFIES_A_ROW.asMatchPredicate().negate())
                : MARK;
    }

    private static boolean holdsData(JsonNode value) {
        return value.isTextual() || value.isNumber() || !value.isEmpty();
    }

    private static boolean isRelatedRow(JsonNode object) {
        return object.has("id") && Stream.of("name", "display", "url", "href").anyMatch(object::has);
    }

    private static ArrayNode mapItems(JsonNode array, UnaryOperator<JsonNode> change) {
        ArrayNode changed = JsonNodeFactory.instance.arrayNode();
        array.forEach(item -> changed.add(change.apply(item)));
        return changed;
    }
}
