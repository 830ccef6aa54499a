package dev.filterable.web.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds objects in the mutable maps and lists that {@link JsonReader} makes. */
public final class JsonTrees {
    private JsonTrees() {}

    public static Map<String, Object> object(String key, Object value) {
        return new LinkedHashMap<>(Map.of(key, value));
    }

    /** Returns the object at a path of keys, or a new empty one if there is none. */
    @SuppressWarnings("unchecked") // The keys of a JSON object are strings.
    public static Map<String, Object> at(@Nullable Object root, String... keys) {
        Object node = root;
        for (String key : keys) {
            node = node instanceof Map<?, ?> object ? object.get(key) : null;
        }
        return node instanceof Map<?, ?> found ? (Map<String, Object>) found : new LinkedHashMap<>();
    }

    /** Returns the outermost objects that have a key, at any depth. */
    public static List<Map<String, Object>> objectsWith(String key, @Nullable Object root) {
        List<Map<String, Object>> found = new ArrayList<>();
        if (root instanceof Map<?, ?> object && object.containsKey(key)) {
            found.add(at(object));
        } else if (root instanceof Map<?, ?> object) {
            object.values().forEach(value -> found.addAll(objectsWith(key, value)));
        } else if (root instanceof List<?> items) {
            items.forEach(item -> found.addAll(objectsWith(key, item)));
        }
        return found;
    }
}
