package dev.filterable.jpa.internal.criteria;

import dev.filterable.Filter;
import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.mapping.MappedRelation;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import dev.filterable.jpa.internal.sql.DatabaseTrait;
import dev.filterable.jpa.internal.sql.Sql;
import jakarta.persistence.Tuple;
import jakarta.persistence.criteria.AbstractQuery;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.util.function.Function;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.hibernate.query.criteria.JpaCteContainer;
import org.hibernate.query.criteria.JpaCteCriteria;
import org.hibernate.query.criteria.JpaSelectCriteria;
import org.hibernate.query.criteria.JpaSubQuery;

/** Walks down a tree in a recursive common table expression, which ends even if the parents form a ring. */
record DescendantSearch(CallContext call, FilterTranslator translator, CriteriaQuery<?> statement) {
    private static final String NODE = "node";

    /** MariaDB takes no more in one statement. */
    private static final int MOST_TREES = 60;

    private static final String RECURSION = "? in (with recursive filterable_edges (node, parent) as ?,"
            + " filterable_roots (node) as ?, filterable_tree (node) as (select node from filterable_roots union"
            + " select e.node from filterable_edges e join filterable_tree t on e.parent = t.node)"
            + " select node from filterable_tree)";

    /** Tests that a row satisfies {@code roots} or descends from one that does. */
    Predicate contain(CriteriaRow row, MappedRelation parent, Filter<?> roots) {
        Class<?> entity = parent.target().entityClass();
        if (parent.target().simpleId() == null || entity == null) {
            throw DatabaseRefusal.unsupported("the rows' id is not one column");
        } else if (call.database().has(DatabaseTrait.LACKS_RECURSION)) {
            throw DatabaseRefusal.unsupported("Hibernate has no recursive queries for this database");
        } else if (call.database().has(DatabaseTrait.NEEDS_RECURSION_AS_TEXT)) {
            return containWithoutDialect(row, entity, parent, roots);
        }
        JpaCteCriteria<Tuple> tree = tree(entity, parent, roots);
        Path<?> ownId = row.key();
        Subquery<?> nodes = row.query().subquery(parent.target().idClass());
        return ownId.in(Subqueries.selecting(
                nodes, ((JpaSelectCriteria<?>) nodes).from(tree).get(NODE)));
    }

    private JpaCteCriteria<Tuple> tree(Class<?> entity, MappedRelation parent, Filter<?> roots) {
        HibernateCriteriaBuilder builder = call.unit().builder();
        CriteriaQuery<Tuple> seed = builder.createTupleQuery();
        seed.where(translator.visibleWhere(roots, select(seed, entity)));

        CriteriaQuery<Tuple> step = builder.createTupleQuery();
        CriteriaRow child = select(step, entity);
        // A ring is entered at a root, so it ends if no root is found twice.
        Filter<?> unseen = call.database().has(DatabaseTrait.REPEATS_ROWS_IN_RECURSION) ? roots.not() : Filter.always();
        Predicate isNew = translator.visibleWhere(unseen, child);

        JpaCteContainer container = (JpaCteContainer) statement;
        int earlier = container.getCteCriterias().size();
        if (earlier >= MOST_TREES) {
            throw DatabaseRefusal.tooExpensive("one request may search " + MOST_TREES + " trees at most");
        }
        Function<JpaCteCriteria<Tuple>, AbstractQuery<Tuple>> children = found -> {
            Root<?> known = ((JpaSelectCriteria<?>) step).from(found);
            return step.where(builder.equal(parent.target().keyOn(child.foreignKey(parent)), known.get(NODE)), isNew);
        };
        String name = "filterable_tree_" + earlier;
        // Many databases allow only a union all here. It finds no row twice, since a row has one parent.
        return call.database().has(DatabaseTrait.NEEDS_STANDARD_SQL)
                ? container.withRecursiveUnionAll(name, seed, children)
                : container.withRecursiveUnionDistinct(name, seed, children);
    }

    /** Writes the recursion as text, around subqueries from which Hibernate still drops the hidden rows. */
    private Predicate containWithoutDialect(CriteriaRow row, Class<?> entity, MappedRelation parent, Filter<?> roots) {
        Subquery<?> seed = row.query().subquery(parent.target().idClass());
        CriteriaRow root = translator.row(seed.from(entity), seed);
        Subqueries.selecting(seed, root.key()).where(translator.visibleWhere(roots, root));

        JpaSubQuery<Tuple> edges = (JpaSubQuery<Tuple>) row.query().subquery(Tuple.class);
        CriteriaRow child = translator.row(edges.from(entity), edges);
        edges.multiselect(child.key(), parent.target().keyOn(child.foreignKey(parent)));
        edges.where(translator.visibleWhere(Filter.always(), child));
        return translator.expressions().predicate(Sql.of(RECURSION, row.key(), edges, seed));
    }

    private CriteriaRow select(CriteriaQuery<Tuple> query, Class<?> entity) {
        CriteriaRow row = translator.row(query.from(entity), query);
        SelectLists.add(query, row.key().alias(NODE));
        return row;
    }
}
