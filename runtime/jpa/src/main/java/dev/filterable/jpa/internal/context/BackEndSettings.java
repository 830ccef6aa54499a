package dev.filterable.jpa.internal.context;

import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the {@code with} methods of {@code JpaBackEnd} have set. */
public record BackEndSettings(
        Visibility visibility,
        int timeoutSeconds,
        int maxStatementCost,
        boolean loadsRelations,
        List<String> graph,
        @Nullable EntityManager columnTypesFrom,
        @Nullable ColumnOrder columnOrder) {
    private static final int DEFAULT_TIMEOUT_SECONDS = 30;
    private static final int DEFAULT_MAX_STATEMENT_COST = 10_000;

    public static final BackEndSettings DEFAULTS = new BackEndSettings(
            Visibility.ALL,
            DEFAULT_TIMEOUT_SECONDS,
            DEFAULT_MAX_STATEMENT_COST,
            /* loadsRelations= */ true,
            List.of(),
            null,
            null);

    public BackEndSettings withVisibility(Visibility narrowed) {
        return new BackEndSettings(
                narrowed, timeoutSeconds, maxStatementCost, loadsRelations, graph, columnTypesFrom, columnOrder);
    }

    public BackEndSettings withTimeoutSeconds(int seconds) {
        return new BackEndSettings(
                visibility, seconds, maxStatementCost, loadsRelations, graph, columnTypesFrom, columnOrder);
    }

    public BackEndSettings withMaxStatementCost(int cost) {
        return new BackEndSettings(
                visibility, timeoutSeconds, cost, loadsRelations, graph, columnTypesFrom, columnOrder);
    }

    public BackEndSettings withoutRelations() {
        return new BackEndSettings(
                visibility,
                timeoutSeconds,
                maxStatementCost,
                /* loadsRelations= */ false,
                graph,
                columnTypesFrom,
                columnOrder);
    }

    /** Adds dotted paths of attributes to load. */
    public BackEndSettings withGraph(List<String> paths) {
        List<String> all = Stream.concat(graph.stream(), paths.stream()).toList();
        return new BackEndSettings(
                visibility, timeoutSeconds, maxStatementCost, loadsRelations, all, columnTypesFrom, columnOrder);
    }

    public BackEndSettings withColumnTypesFrom(EntityManager entityManager) {
        return new BackEndSettings(
                visibility, timeoutSeconds, maxStatementCost, loadsRelations, graph, entityManager, columnOrder);
    }

    public BackEndSettings withColumnOrder(ColumnOrder order) {
        return new BackEndSettings(
                visibility, timeoutSeconds, maxStatementCost, loadsRelations, graph, columnTypesFrom, order);
    }
}
