package dev.filterable.jpa;

import dev.filterable.Filter;
import dev.filterable.jpa.internal.mapping.Link;
import dev.filterable.jpa.internal.sql.Draft;
import dev.filterable.jpa.internal.sql.Refusal;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.util.Objects;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;

/** Makes the subqueries of one statement: those through a relation, and those down a tree. */
final class Subqueries {
    /** Planning time soars with the tables in a join, so further subqueries are written to stay subqueries. */
    private static final int MOST_SEMI_JOINS = 4;

    /** Correlated subqueries multiply their rows, so deeper ones are written to run once. */
    private static final int DEEPEST_CORRELATION = 2;

    private static final int TABLES_OF_A_TREE = 6;

    private final Call call;
    private final Translation translation;
    private final CriteriaQuery<?> statement;
    private final HibernateCriteriaBuilder builder;
    private final Draft draft;
    private final StatementCost cost;

    Subqueries(Call call, Translation translation, CriteriaQuery<?> statement) {
        this.call = call;
        this.translation = translation;
        this.statement = statement;
        this.builder = call.unit().builder();
        this.draft = translation.draft();
        this.cost = translation.cost();
    }

    /** Tests that some related row satisfies a filter. */
    Predicate related(Filter<?> filter, Row row, Link link, boolean negated) {
        boolean fenced = cost.subqueries() >= MOST_SEMI_JOINS;
        cost.addSubquery();
        if (row.depth() >= DEEPEST_CORRELATION && row.table().simpleId() != null) {
            Subquery<?> owners = row.query().subquery(row.table().idClass());
            Row owner = ownerIn(owners, row, false);
            owners.where(relatedWhere(filter, owner, link));
            return truth(row.key().in(selecting(owners, owner.key())), negated, true);
        }
        Subquery<Integer> subquery = row.query().subquery(Integer.class);
        subquery.select(builder.literal(1));
        if (link.isAlwaysOuterJoined()) {
            // Hibernate cannot make an outer join from a row of the outer query.
            Row owner = ownerIn(subquery, row, true);
            subquery.where(builder.equal(owner.key(), row.key()), relatedWhere(filter, owner, link));
        } else {
            subquery.where(
                    relatedWhere(filter, row.inside(subquery, row.correlatedIn(subquery), row.table(), true), link));
        }
        Predicate exists = builder.exists(subquery);
        return negated && !fenced ? exists.not() : truth(exists, negated, fenced);
    }

    /** Gives a subquery a root of its own, of the same entity as a row. */
    private Row ownerIn(Subquery<?> subquery, Row row, boolean correlated) {
        Root<?> root = subquery.from(Objects.requireNonNull(row.table().entityClass()));
        Row owner = row.inside(subquery, root, row.table(), correlated);
        cost.addTables(owner);
        return owner;
    }

    private Predicate relatedWhere(Filter<?> filter, Row owner, Link link) {
        Row related = owner.related(link, builder);
        cost.addTables(related);
        cost.addTables(related, link.hasJoinTable() ? 1 : 0);
        Predicate holds = translation.visibleWhere(filter, related);
        if (!link.isAlwaysOuterJoined()) {
            return holds;
        }
        // An embedded object is absent only where all of its columns are null.
        boolean hasId = related.table().simpleId() != null;
        return builder.and(
                hasId ? translation.isPresent(related) : draft.notTrue(builder.isNull(related.from())), holds);
    }

    @SuppressWarnings("unchecked") // The subquery was made for this expression's type.
    static <V> Subquery<V> selecting(Subquery<V> subquery, Expression<?> selection) {
        return subquery.select((Expression<V>) selection);
    }

    private Predicate truth(Predicate predicate, boolean negated, boolean fenced) {
        return negated || fenced ? draft.hiddenFromPlanner(predicate, !negated) : predicate;
    }

    Predicate under(Filter.Under<?> under, Row row, boolean negated) {
        Link parent = translation.link(under.parent(), row);
        boolean fenced = cost.subqueries() >= MOST_SEMI_JOINS;
        cost.addSubquery();
        cost.addTables(row, TABLES_OF_A_TREE);
        try {
            return truth(
                    new Descendants(call.unit(), translation, statement).contain(row, parent, under.roots()),
                    negated,
                    fenced);
        } catch (Refusal refusal) {
            throw refusal.of("a search of the tree along '" + under.parent() + "'", call.dialect());
        }
    }
}
