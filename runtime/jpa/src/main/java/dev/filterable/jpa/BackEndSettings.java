package dev.filterable.jpa;

import jakarta.persistence.EntityManager;
import org.jspecify.annotations.Nullable;

/** What the {@code with} methods of {@link JpaBackEnd} have set. */
record BackEndSettings(
        Visibility visibility,
        int timeoutSeconds,
        int maxStatementCost,
        boolean loadsRelations,
        @Nullable EntityManager columnTypesFrom) {
    static final BackEndSettings DEFAULTS =
            new BackEndSettings(Visibility.ALL, 30, StatementCost.DEFAULT_LIMIT, true, null);

    BackEndSettings withVisibility(Visibility narrowed) {
        return new BackEndSettings(narrowed, timeoutSeconds, maxStatementCost, loadsRelations, columnTypesFrom);
    }

    BackEndSettings withTimeoutSeconds(int seconds) {
        return new BackEndSettings(visibility, seconds, maxStatementCost, loadsRelations, columnTypesFrom);
    }

    BackEndSettings withMaxStatementCost(int cost) {
        return new BackEndSettings(visibility, timeoutSeconds, cost, loadsRelations, columnTypesFrom);
    }

    BackEndSettings withoutRelations() {
        return new BackEndSettings(visibility, timeoutSeconds, maxStatementCost, false, columnTypesFrom);
    }

    BackEndSettings withColumnTypesFrom(EntityManager entityManager) {
        return new BackEndSettings(visibility, timeoutSeconds, maxStatementCost, loadsRelations, entityManager);
    }
}
