package dev.filterable.jpa.internal.criteria;

import dev.filterable.Condition;
import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.fragment.TextSql;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.mapping.Table;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import java.util.HashSet;
import java.util.Set;

/**
 * Adds up what one statement asks of the database's planner, and refuses it past a limit. The limits on a request bound
 * its tests and its paths separately, but the planner's memory grows with their product. One unit stands for about 10 KB
 * in PostgreSQL, which needs the most.
 */
public final class StatementCost {

    private static final int TABLE = 6;
    private static final int ATTRIBUTES_PER_UNIT = 16;
    private static final int FORMULA = 8;
    private static final int CHARACTERS_PER_UNIT = 80;

    private static final int BYTES_PER_UNIT = 10_000;

    /** A connection keeps up to 256 prepared statements, each of which takes about a quarter of its cost. */
    private static final int MOST_WORTH_KEEPING = 100;

    /** Statements that people write by hand stay below these. */
    private static final int MOST_USUAL_SUBQUERIES = 4;

    private static final int MOST_USUAL_TESTS = 32;

    private final int limit;
    private final CallContext call;
    private final Set<Table> tables = new HashSet<>(4);
    private boolean sortsByMoreThanId;
    private long total;
    private int tests;
    private int subqueries;

    private StatementCost(CallContext call, int limit) {
        this.call = call;
        this.limit = limit;
    }

    static StatementCost limited(CallContext call) {
        return new StatementCost(call, call.settings().maxStatementCost());
    }

    public static StatementCost unlimited(CallContext call) {
        return new StatementCost(call, 0);
    }

    /** Counts a test, given the length of the SQL that was written for it. */
    void addTest(CriteriaRow row, Column column, long sqlLength) {
        tests++;
        addSortKey(row, column, sqlLength);
    }

    void addSortKey(CriteriaRow row, Column column, long sqlLength) {
        sortsByMoreThanId |= !column.isId();
        add(row, 1 + (column.isDerived() ? FORMULA : 0) + sqlLength / CHARACTERS_PER_UNIT);
    }

    /** Counts the compiling of a regular expression. */
    void addPattern(Condition.Regex regex) {
        add(call.database().bytesToCompile(TextSql.parsed(regex)) / BYTES_PER_UNIT);
    }

    /** Counts the tables that a row is read from, in the query that it belongs to. */
    void addTables(CriteriaRow row) {
        Table table = row.table();
        add(row, (long) TABLE * table.tableCount() + table.attributeCount() / ATTRIBUTES_PER_UNIT);
    }

    /** Counts tables of which nothing is known, such as a join table, or those that a condition of the application's adds. */
    void addTables(CriteriaRow row, int count) {
        add(row, (long) TABLE * count);
    }

    void addSubquery() {
        subqueries++;
    }

    private void add(CriteriaRow row, long cost) {
        tables.add(row.table());
        add(cost * row.timesPlanned());
    }

    private void add(long cost) {
        total += cost;
        if (limit > 0 && total > limit) {
            throw call.refuse(
                    "this filter",
                    DatabaseRefusal.tooExpensive("its statement would cost more than the server's limit of " + limit
                            + ". Use fewer tests through relations, shorter paths, or simpler regular expressions"));
        }
    }

    int tests() {
        return tests;
    }

    public int subqueries() {
        return subqueries;
    }

    public boolean hasTests() {
        return tests > 0;
    }

    /** Tells whether the statement has any SQL that the request chose. */
    public boolean dependsOnRequest() {
        return hasTests() || subqueries > 0 || sortsByMoreThanId;
    }

    /** Returns the tables that the statement tests, joins or sorts by. */
    public Set<Table> tables() {
        return tables;
    }

    /** Tells whether the statement is small enough for a database connection to keep it prepared. */
    boolean isWorthKeeping() {
        return total <= MOST_WORTH_KEEPING;
    }

    public boolean isLarge() {
        return subqueries > MOST_USUAL_SUBQUERIES || tests > MOST_USUAL_TESTS;
    }
}
