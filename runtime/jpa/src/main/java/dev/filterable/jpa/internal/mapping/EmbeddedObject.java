package dev.filterable.jpa.internal.mapping;

import jakarta.persistence.criteria.Path;
import java.util.List;

/**
 * How an embedded object is stored, with all that is embedded in it.
 *
 * @param relations the attributes of its relations and collections, from the table that holds it
 */
public record EmbeddedObject(List<AttributeStep> steps, List<Column> columns, List<String> relations) {
    /** Returns the object on a row. */
    public Path<?> on(Path<?> row) {
        Path<?> path = row;
        for (AttributeStep step : steps) {
            path = step.get(path);
        }
        return path;
    }
}
