package dev.filterable.jpa.internal.plan;

import jakarta.persistence.criteria.CriteriaQuery;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hibernate.cfg.QuerySettings;
import org.jspecify.annotations.Nullable;

/**
 * The first statement of each shape. Hibernate keeps the SQL of a Criteria query only if it is handed the same object
 * again, and working that SQL out takes as long as a quick statement itself. No values and no rows are kept.
 *
 * <p>Each statement here also has an entry in Hibernate's plan cache, which the application's queries share and from
 * which nothing can be removed. So a shape is admitted for good, and only while there is room.
 */
public final class PlanCache {
    private static final int HIBERNATES_DEFAULT_CAPACITY = 2048;
    private static final int SHARE_OF_CAPACITY = 8;
    private static final int MOST_SHAPES = 256;

    /** A statement and its plan take up to about 2 KB for each node of its tree. */
    private static final int MOST_NODES = 8192;

    private final Map<PlanKey, CriteriaQuery<?>> byShape = new ConcurrentHashMap<>();
    private final int mostShapes;
    private final int[] recentlyTurnedAway = new int[1024];
    private int nodes;

    /** Takes the settings of the persistence unit. */
    public PlanCache(Map<String, Object> settings) {
        Object configured = settings.get(QuerySettings.QUERY_PLAN_CACHE_MAX_SIZE);
        int capacity = configured == null
                ? HIBERNATES_DEFAULT_CAPACITY
                : Integer.parseInt(configured.toString().strip());
        mostShapes = Math.min(MOST_SHAPES, capacity / SHARE_OF_CAPACITY);
    }

    /** Returns the statement to run in place of this one, or null if its plan must not be cached. */
    @SuppressWarnings("unchecked") // The type of the result is part of the shape.
    public <R> @Nullable CriteriaQuery<R> first(CriteriaQuery<R> criteria, List<Object> values) {
        PlanKey key = PlanKey.of(criteria, values);
        if (key == null) {
            return null;
        }
        CriteriaQuery<?> known = byShape.get(key);
        return (CriteriaQuery<R>) (known != null ? known : admit(key, criteria));
    }

    /** Half of the room is kept for shapes that come again, so that a flood of one-off shapes cannot take it all. */
    private synchronized @Nullable CriteriaQuery<?> admit(PlanKey key, CriteriaQuery<?> criteria) {
        int hash = key.hashCode();
        int slot = Math.floorMod(hash, recentlyTurnedAway.length);
        int divisor = recentlyTurnedAway[slot] == hash ? 1 : 2;
        if (!byShape.containsKey(key)) {
            if (byShape.size() < mostShapes / divisor && nodes + key.nodes() <= MOST_NODES / divisor) {
                nodes += key.nodes();
                byShape.put(key, criteria);
            } else {
                recentlyTurnedAway[slot] = hash;
            }
        }
        return byShape.get(key);
    }
}
