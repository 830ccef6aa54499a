package dev.filterable.jpa.internal.criteria;

import dev.filterable.Filter;
import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.mapping.MappedRelation;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.util.Objects;
import java.util.function.Function;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;

/** Makes the subqueries of one statement: those through a relation, and those down a tree. */
final class Subqueries {
    /** Planning time soars with the tables in a join, so further subqueries are written to stay subqueries. */
    private static final int MOST_SEMI_JOINS = 4;

    /** Correlated subqueries multiply their rows, so deeper ones are written to run once. */
    private static final int DEEPEST_CORRELATION = 2;

    private static final int TABLES_OF_A_TREE = 6;

    private final CallContext call;
    private final FilterTranslator translator;
    private final CriteriaQuery<?> statement;
    private final HibernateCriteriaBuilder builder;
    private final ExpressionBuilder expressions;
    private final StatementCost cost;

    Subqueries(CallContext call, FilterTranslator translator, CriteriaQuery<?> statement) {
        this.call = call;
        this.translator = translator;
        this.statement = statement;
        this.builder = call.unit().builder();
        this.expressions = translator.expressions();
        this.cost = translator.cost();
    }

    /** Tests that some related row satisfies a filter. */
    Predicate related(Filter<?> filter, CriteriaRow row, MappedRelation link, Polarity polarity) {
        boolean fenced = cost.subqueries() >= MOST_SEMI_JOINS;
        cost.addSubquery();
        if (row.depth() >= DEEPEST_CORRELATION && row.table().simpleId() != null) {
            Subquery<?> owners = row.query().subquery(row.table().idClass());
            CriteriaRow owner = row.inUncorrelated(owners, rootLike(row, owners));
            cost.addTables(owner);
            owners.where(relatedWhere(filter, owner.related(link, builder), link));
            return expressions.hiddenFromPlanner(row.key().in(selecting(owners, owner.key())), polarity);
        }
        Subquery<Integer> subquery = row.query().subquery(Integer.class);
        subquery.select(builder.literal(1));
        rangeOverRelated(subquery, filter, row, link);
        Predicate exists = builder.exists(subquery);
        if (fenced) {
            return expressions.hiddenFromPlanner(exists, polarity);
        }
        return polarity.isNegated() ? exists.not() : exists;
    }

    /** Returns a value of the one related row that satisfies a filter, or null where none does. */
    Expression<?> valueOfRelated(
            Filter<?> filter, CriteriaRow row, MappedRelation link, Function<CriteriaRow, Expression<?>> value) {
        cost.addSubquery();
        Subquery<String> subquery = row.query().subquery(String.class);
        return selecting(subquery, value.apply(rangeOverRelated(subquery, filter, row, link)));
    }

    /** Makes a subquery find the related rows that satisfy a filter, and returns its row. */
    private CriteriaRow rangeOverRelated(Subquery<?> subquery, Filter<?> filter, CriteriaRow row, MappedRelation link) {
        if (!link.isAlwaysOuterJoined()) {
            CriteriaRow related = row.inCorrelated(subquery, row.correlatedIn(subquery), row.table())
                    .related(link, builder);
            subquery.where(relatedWhere(filter, related, link));
            return related;
        }
        // Hibernate cannot make an outer join from a row of the outer query.
        CriteriaRow owner = row.inCorrelated(subquery, rootLike(row, subquery), row.table());
        cost.addTables(owner);
        CriteriaRow related = owner.related(link, builder);
        subquery.where(builder.equal(owner.key(), row.key()), relatedWhere(filter, related, link));
        return related;
    }

    /** Gives a subquery a root of its own, of the same entity as a row. */
    private static Root<?> rootLike(CriteriaRow row, Subquery<?> subquery) {
        return subquery.from(Objects.requireNonNull(row.table().entityClass()));
    }

    Predicate relatedWhere(Filter<?> filter, CriteriaRow related, MappedRelation link) {
        cost.addTables(related);
        cost.addTables(related, link.hasJoinTable() ? 1 : 0);
        Predicate holds = translator.visibleWhere(filter, related);
        if (!link.isAlwaysOuterJoined() && !related.table().skipsNullElements()) {
            return holds;
        }
        // An embedded object is absent only where all of its columns are null.
        boolean hasId = related.table().simpleId() != null;
        return builder.and(
                hasId ? translator.isPresent(related) : expressions.notTrue(builder.isNull(related.from())), holds);
    }

    @SuppressWarnings("unchecked") // The subquery was made for this expression's type.
    static <V> Subquery<V> selecting(Subquery<V> subquery, Expression<?> selection) {
        return subquery.select((Expression<V>) selection);
    }

    Predicate under(Filter.Under<?> under, CriteriaRow row, Polarity polarity) {
        MappedRelation parent = translator.link(under.parent(), row);
        boolean fenced = cost.subqueries() >= MOST_SEMI_JOINS;
        cost.addSubquery();
        cost.addTables(row, TABLES_OF_A_TREE);
        try {
            Predicate inTree = new DescendantSearch(call, translator, statement).contain(row, parent, under.roots());
            return fenced || polarity.isNegated() ? expressions.hiddenFromPlanner(inTree, polarity) : inTree;
        } catch (DatabaseRefusal refusal) {
            throw call.refuse("a search of the tree along '" + call.nameOf(under.parent()) + "'", refusal);
        }
    }
}
