package dev.filterable.tck.internal.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.model.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A schema, flattened into the parts that all apply to a value that is not null. */
final class Schema {
    private final Documents documents;
    private final String target;
    private final List<Element> parts = new ArrayList<>();
    private final Set<JsonNode> visited = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The subject is what a note calls the schema, such as "the parameter 'title'". */
    Schema(Documents documents, String target, List<Element> definitions) {
        this.documents = documents;
        this.target = target;
        definitions.forEach(this::add);
    }

    private void add(Element part) {
        if (!part.json().isObject() || !visited.add(part.json())) {
            return;
        }
        if (part.json().has("$ref")) {
            documents.resolve(part).ifPresent(this::add);
        }
        parts.add(part);
        part.member("allOf").children().forEach(this::add);
        addOnlyAlternative(part, "anyOf");
        addOnlyAlternative(part, "oneOf");
    }

    private void addOnlyAlternative(Element part, String keyword) {
        List<Element> alternatives = part.member(keyword).children().stream()
                .filter(alternative -> documents
                        .resolve(alternative)
                        .filter(Schema::allowsOnlyNull)
                        .isEmpty())
                .toList();
        if (alternatives.size() == 1) {
            add(alternatives.get(0));
        } else if (alternatives.size() > 1) {
            documents.note("the " + keyword + " of " + target, "it has more than one alternative besides null");
        }
    }

    private static boolean allowsOnlyNull(Element schema) {
        return Stream.of("type", "enum")
                .anyMatch(keyword -> texts(schema.member(keyword)).equals(List.of("null")));
    }

    private static List<String> texts(Element oneOrMany) {
        return oneOrMany.json().isArray() ? Json.texts(oneOrMany.json()) : List.of(oneOrMany.text());
    }

    private List<Element> all(String keyword) {
        return parts.stream()
                .map(part -> part.member(keyword))
                .filter(Element::exists)
                .toList();
    }

    List<String> propertyNames() {
        return all("properties").stream()
                .flatMap(properties -> properties.json().propertyStream())
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
    }

    Schema property(String name) {
        List<Element> definitions = all("properties").stream()
                .map(properties -> properties.member(name))
                .toList();
        return new Schema(documents, "the property '" + name + "'", definitions);
    }

    /** The schema of an array's items. */
    Optional<Schema> items() {
        List<Element> definitions = all("items");
        return definitions.isEmpty() ? Optional.empty() : Optional.of(new Schema(documents, target, definitions));
    }

    Optional<Type> type() {
        return all("format").stream()
                .flatMap(format -> typeOfFormat(format.text()).stream())
                .findFirst()
                .or(this::typeWithoutFormat);
    }

    private static Optional<Type> typeOfFormat(String format) {
        return switch (format) {
            case "date" -> Optional.of(Type.DATE);
            case "date-time" -> Optional.of(Type.INSTANT);
            case "uuid" -> Optional.of(Type.UUID);
            case "decimal" -> Optional.of(Type.DECIMAL);
            default -> Optional.empty();
        };
    }

    /** A plain string says too little: documents give that type to whatever they cannot describe. */
    private Optional<Type> typeWithoutFormat() {
        List<String> kinds =
                all("type").stream().flatMap(type -> texts(type).stream()).toList();
        if (kinds.contains("string")) {
            return all("enum").isEmpty() ? Optional.empty() : Optional.of(Type.ENUM);
        }
        if (kinds.contains("number")) {
            boolean narrowed = all("type").stream().anyMatch(type -> type.text().equals("integer"));
            return Optional.of(narrowed ? Type.INTEGER : Type.DECIMAL);
        }
        return kinds.stream().flatMap(kind -> Type.named(kind).stream()).findFirst();
    }
}
