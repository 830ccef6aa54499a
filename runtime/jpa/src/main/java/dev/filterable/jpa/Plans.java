package dev.filterable.jpa;

import dev.filterable.jpa.internal.sql.Draft;
import jakarta.persistence.criteria.CriteriaQuery;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The first statement of each shape. Hibernate keeps the SQL of a Criteria query only if it is handed the same object
 * again, and working that SQL out takes as long as a quick statement itself. No values and no rows are kept.
 */
final class Plans {
    private static final int MOST_SHAPES = 256;
    private static final int LARGEST_SHAPE = 256;

    private final Map<List<Object>, CriteriaQuery<?>> byShape = new ConcurrentHashMap<>();

    /** Returns the statement to run in place of this one, or null if it is too large to keep. */
    @SuppressWarnings("unchecked") // The type of the result is part of the shape.
    <R> @Nullable CriteriaQuery<R> first(CriteriaQuery<R> criteria, Draft draft) {
        draft.note(criteria.getResultType());
        List<Object> shape = draft.shape();
        if (shape.size() > LARGEST_SHAPE) {
            return null;
        }
        CriteriaQuery<?> known = byShape.get(shape);
        if (known != null) {
            return (CriteriaQuery<R>) known;
        } else if (byShape.size() >= MOST_SHAPES) {
            byShape.clear();
        }
        byShape.put(shape, criteria);
        return criteria;
    }
}
