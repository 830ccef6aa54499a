package dev.filterable.jpa.internal.criteria;

import dev.filterable.jpa.internal.mapping.AttributeStep;
import dev.filterable.jpa.internal.mapping.MappedRelation;
import dev.filterable.jpa.internal.mapping.Table;
import jakarta.persistence.criteria.AbstractQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Join;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import org.jspecify.annotations.Nullable;

/**
 * The row that a filter is asked of.
 *
 * @param query the query or subquery that it belongs to
 * @param depth the number of subqueries around it
 * @param timesPlanned how often PostgreSQL plans its query, which is twice for each correlated subquery around it
 */
public record CriteriaRow(From<?, ?> from, Table table, AbstractQuery<?> query, int depth, int timesPlanned) {
    /** Makes the root of a statement. */
    public CriteriaRow(Root<?> root, Table table, AbstractQuery<?> query) {
        this(root, table, query, 0, 1);
    }

    /** Returns another row of the same query. */
    CriteriaRow beside(From<?, ?> other, Table itsTable) {
        return new CriteriaRow(other, itsTable, query, depth, timesPlanned);
    }

    /** Returns a row of a subquery that refers to this row's query. */
    CriteriaRow inCorrelated(Subquery<?> subquery, From<?, ?> other, Table itsTable) {
        return new CriteriaRow(other, itsTable, subquery, depth + 1, 2 * timesPlanned);
    }

    /** Returns a row of the same table in a subquery that does not refer to this row's query, and so runs once. */
    CriteriaRow inUncorrelated(Subquery<?> subquery, From<?, ?> other) {
        return new CriteriaRow(other, table, subquery, depth + 1, timesPlanned);
    }

    /** Returns the id, or the whole entity if its id is not one column. */
    public Path<?> key() {
        return table.keyOn(from);
    }

    /** Compares ids where it can, since Hibernate forgets a table when it compares whole entities across a hierarchy. */
    Predicate isSameAs(Root<?> other, CriteriaBuilder builder) {
        return builder.equal(table.keyOn(other), key());
    }

    /** Returns the relation as a path, which reads its foreign key and joins nothing. */
    public Path<?> foreignKey(MappedRelation link) {
        Path<?> path = from;
        for (AttributeStep step : link.steps()) {
            path = step.get(path);
        }
        return path;
    }

    /** Returns the related row if the query has an outer join to it, made by us or by the application. */
    @Nullable
    CriteriaRow joined(MappedRelation link) {
        From<?, ?> current = from;
        for (AttributeStep step : link.steps()) {
            current = outerJoinOf(current, step.name());
            if (current == null) {
                return null;
            }
        }
        return beside(current, link.target());
    }

    /** Adds a join to the related row of a to-one relation, which is all null where there is none. */
    CriteriaRow outerJoin(MappedRelation link) {
        From<?, ?> current = from;
        int last = link.steps().size() - 1;
        for (AttributeStep embedded : link.steps().subList(0, last)) {
            From<?, ?> existing = outerJoinOf(current, embedded.name());
            current = existing != null ? existing : embedded.join(current, JoinType.LEFT);
        }
        return beside(link.steps().get(last).join(current, JoinType.LEFT), link.target());
    }

    private static @Nullable From<?, ?> outerJoinOf(From<?, ?> from, String attribute) {
        for (Join<?, ?> join : from.getJoins()) {
            if (join.getJoinType() == JoinType.LEFT
                    && join.getOn() == null
                    && join.getAttribute() != null
                    && join.getAttribute().getName().equals(attribute)) {
                return join;
            }
        }
        return null;
    }

    /** Returns this row as a subquery sees it. */
    From<?, ?> correlatedIn(Subquery<?> subquery) {
        return from instanceof Root<?> root ? subquery.correlate(root) : subquery.correlate((Join<?, ?>) from);
    }

    /** Makes this row's subquery range over its related rows. */
    CriteriaRow related(MappedRelation link, CriteriaBuilder builder) {
        From<?, ?> current = from;
        for (AttributeStep step : link.steps()) {
            current = step.join(current, link.isAlwaysOuterJoined() ? JoinType.LEFT : JoinType.INNER);
        }
        if (link.isAlwaysOuterJoined()) {
            // With a condition, a join table and its target are joined as one, so a deleted link leaves no key behind.
            ((Join<?, ?>) current).on(builder.conjunction());
        }
        return beside(current, link.target());
    }
}
