package dev.filterable.jpa;

import dev.filterable.jpa.internal.mapping.Link;
import dev.filterable.jpa.internal.mapping.Table;
import jakarta.persistence.criteria.AbstractQuery;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Join;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import org.jspecify.annotations.Nullable;

/**
 * The row that a filter is asked of.
 *
 * @param query the query or subquery that it belongs to
 * @param depth the number of subqueries around it
 */
record Row(From<?, ?> from, Table table, AbstractQuery<?> query, int depth) {

    /** Returns the relation as a path, which reads its foreign key and joins nothing. */
    Path<?> foreignKey(Link link) {
        Path<?> path = from;
        for (String step : link.steps()) {
            path = path.get(step);
        }
        return path;
    }

    /** Returns the related row if the query has an outer join to it, made by us or by the application. */
    @Nullable
    Row joined(Link link) {
        From<?, ?> current = from;
        for (String step : link.steps()) {
            current = outerJoinOf(current, step);
            if (current == null) {
                return null;
            }
        }
        return new Row(current, link.target(), query, depth);
    }

    /** Returns the related row of a to-one relation, all null where there is none. */
    Row outerJoin(Link link) {
        From<?, ?> current = from;
        for (String step : link.steps()) {
            From<?, ?> existing = link.steps().size() == 1 ? null : outerJoinOf(current, step);
            current = existing != null ? existing : current.join(step, JoinType.LEFT);
        }
        return new Row(current, link.target(), query, depth);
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

    /** Makes a subquery range over this row's related rows. */
    Row relatedIn(Subquery<?> subquery, Link link) {
        From<?, ?> owner =
                from instanceof Root<?> root ? subquery.correlate(root) : subquery.correlate((Join<?, ?>) from);
        return relatedIn(subquery, owner, link);
    }

    /** Makes a subquery range over the related rows of an owner within it. */
    Row relatedIn(Subquery<?> subquery, From<?, ?> owner, Link link) {
        From<?, ?> current = owner;
        for (String step : link.steps()) {
            current = current.join(step);
        }
        return new Row(current, link.target(), subquery, depth + 1);
    }
}
