package dev.filterable.spring.internal.springdoc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * One endpoint's operation in one dialect, and the schemas that it may refer to. Both are its holder's to change.
 *
 * @param schemas the components, by name
 */
record GeneratedDocument(ObjectNode operation, ObjectNode schemas) {
    private static final String REFERENCE = "$ref";
    private static final String COMPONENTS = "#/components/schemas/";

    ObjectNode responses() {
        return (ObjectNode) operation.get("responses");
    }

    /** Returns the name of the component that is the body of a response. */
    String bodyName(String status) {
        return nameIn(responses().get(status).findValue(REFERENCE));
    }

    static String referenceTo(String name) {
        return COMPONENTS + name;
    }

    /** Drops the schemas that the operation does not lead to. */
    void prune() {
        Set<String> reached = new HashSet<>();
        reach(operation, reached);
        schemas.retain(reached);
    }

    private void reach(JsonNode from, Set<String> reached) {
        for (JsonNode reference : from.findValues(REFERENCE)) {
            if (reached.add(nameIn(reference))) {
                reach(schemas.path(nameIn(reference)), reached);
            }
        }
    }

    /** Gives a schema another name, wherever it is named. */
    void rename(String name, String newName) {
        schemas.set(newName, schemas.remove(name));
        for (JsonNode root : List.of(operation, schemas)) {
            for (JsonNode holder : root.findParents(REFERENCE)) {
                if (nameIn(holder.get(REFERENCE)).equals(name)) {
                    ((ObjectNode) holder).put(REFERENCE, referenceTo(newName));
                }
            }
        }
    }

    private static String nameIn(JsonNode reference) {
        return reference.asText().replace(COMPONENTS, "");
    }
}
