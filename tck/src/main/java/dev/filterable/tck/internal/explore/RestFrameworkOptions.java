package dev.filterable.tck.internal.explore;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.model.Type;
import java.util.Map;
import java.util.TreeMap;

/** Reads the answer to OPTIONS of a server that is built on Django REST Framework, as three of the originals are. */
public final class RestFrameworkOptions {
    private static final Map<String, Type> TYPES = Map.of(
            "choice", Type.ENUM,
            "integer", Type.INTEGER,
            "decimal", Type.DECIMAL,
            "float", Type.DECIMAL,
            "date", Type.DATE,
            "datetime", Type.INSTANT);

    private RestFrameworkOptions() {}

    /** The members' types, from whichever method's description the caller may see. */
    public static Map<String, Type> types(JsonNode options) {
        Map<String, Type> types = new TreeMap<>();
        options.path("actions")
                .forEach(members -> members.forEachEntry((name, member) -> {
                    Type type = member.has("choices")
                            ? Type.ENUM
                            : TYPES.get(member.path("type").asText());
                    if (type != null) {
                        types.putIfAbsent(name, type);
                    }
                }));
        return types;
    }
}
