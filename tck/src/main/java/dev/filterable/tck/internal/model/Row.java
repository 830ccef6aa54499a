package dev.filterable.tck.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Field.Trait;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** One row of a collection. */
public final class Row {
    private final String key;
    private final JsonNode json;
    private final boolean fullyShown;
    private final IdentityHashMap<Field, List<Object>> cells = new IdentityHashMap<>();

    /** A row is fully shown if it was read the way that the fields were learned, with all its related rows. */
    public Row(String key, JsonNode json, boolean fullyShown) {
        this.key = key;
        this.json = json;
        this.fullyShown = fullyShown;
    }

    public String key() {
        return key;
    }

    public JsonNode json() {
        return json;
    }

    /** The field's values or {@link Blank}s. There is always one: an absent or empty relation gives a null. */
    public List<Object> cells(Field field) {
        return cells.computeIfAbsent(field, unused -> {
            List<Object> found = new ArrayList<>();
            collect(json, field, 0, found);
            return found;
        });
    }

    private void collect(JsonNode node, Field field, int depth, List<Object> found) {
        if (node.isMissingNode()) {
            found.add(fullyShown && field.is(Trait.OMITS_NULL) ? Blank.NULL : Blank.UNKNOWN);
        } else if (node.isNull() || (node.isArray() && node.isEmpty())) {
            found.add(Blank.NULL);
        } else if (node.isArray()) {
            node.forEach(item -> collect(item, field, depth, found));
        } else if (depth == field.path().size()) {
            found.add(field.type().read(node));
        } else if (node.isObject()) {
            collect(node.path(field.path().get(depth)), field, depth + 1, found);
        } else {
            found.add(Blank.UNKNOWN);
        }
    }

    /** This row once for each item of a list of related rows, or just itself if there are none. */
    public List<Row> oncePerItemOf(String member) {
        List<Row> rows = new ArrayList<>();
        for (JsonNode item : Json.items(json.path(member))) {
            rows.add(new Row(key, Json.object().set(member, item), fullyShown));
        }
        return rows.isEmpty() ? List.of(this) : rows;
    }

    /** The key, and what the row holds in the given fields. */
    public String describe(List<Field> fields) {
        String shownKey = Texts.withVisibleEnds(key);
        StringJoiner values = new StringJoiner(", ", shownKey + " (", ")").setEmptyValue(shownKey);
        for (Field field : fields.stream().distinct().toList()) {
            String shown = cells(field).stream().map(Row::show).collect(Collectors.joining(" | "));
            values.add(field.member() + ": " + shown);
        }
        return values.toString();
    }

    private static String show(Object cell) {
        if (cell instanceof Blank) {
            return cell == Blank.NULL ? "null" : "not shown";
        }
        return cell instanceof String ? Json.tree(cell).toString() : Values.text(cell);
    }
}
