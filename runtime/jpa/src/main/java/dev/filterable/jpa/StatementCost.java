package dev.filterable.jpa;

import dev.filterable.Dialect;
import dev.filterable.jpa.internal.sql.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Adds up what one statement asks of the database's planner, and refuses it past a limit. The limits on a request
 * bound its tests and its paths separately, but the planner's memory grows with their product.
 */
final class StatementCost {
    static final int DEFAULT_LIMIT = 10_000;

    private static final int TEST = 1;
    private static final int TABLE = 20;

    /** Statements that people write by hand stay below these. */
    private static final int MOST_USUAL_SUBQUERIES = 4;

    private static final int MOST_USUAL_TESTS = 32;

    private final int limit;
    private final @Nullable Dialect dialect;
    private long total;
    private int tests;
    private int subqueries;

    StatementCost(int limit, @Nullable Dialect dialect) {
        this.limit = limit;
        this.dialect = dialect;
    }

    static StatementCost unlimited() {
        return new StatementCost(0, null);
    }

    void addGuard(Row row, int tables) {
        addJoin(tables, row.depth());
    }

    void addTest() {
        tests++;
        add(TEST);
    }

    void addJoin(int tables, int depth) {
        add((long) TABLE * tables);
    }

    void addSubquery(int tables, int depth) {
        subqueries++;
        addJoin(tables, depth);
    }

    private void add(long cost) {
        total += cost;
        if (limit > 0 && total > limit) {
            throw Refusal.tooExpensive("its statement would cost more than the limit of " + limit
                            + ". Use fewer tests through relations, or shorter paths")
                    .of("this filter", dialect);
        }
    }

    int tests() {
        return tests;
    }

    int subqueries() {
        return subqueries;
    }

    boolean hasTests() {
        return tests > 0;
    }

    boolean isLarge() {
        return subqueries > MOST_USUAL_SUBQUERIES || tests > MOST_USUAL_TESTS;
    }
}
