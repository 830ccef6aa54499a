package dev.filterable.jpa.internal.criteria;

import dev.filterable.Filter;
import dev.filterable.jpa.internal.context.PersistenceUnitModel;
import dev.filterable.jpa.internal.mapping.MappedRelation;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import dev.filterable.jpa.internal.sql.DatabaseTrait;
import jakarta.persistence.Tuple;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.hibernate.query.criteria.JpaCteContainer;
import org.hibernate.query.criteria.JpaCteCriteria;
import org.hibernate.query.criteria.JpaSelectCriteria;

/** Walks down a tree in a recursive common table expression, which ends even if the parents form a ring. */
record DescendantSearch(PersistenceUnitModel unit, FilterTranslator translator, CriteriaQuery<?> statement) {
    private static final String NODE = "node";

    /** MariaDB takes no more in one statement. */
    private static final int MOST_TREES = 60;

    /** Tests that a row satisfies {@code roots} or descends from one that does. */
    Predicate contain(CriteriaRow row, MappedRelation parent, Filter<?> roots) {
        Class<?> entity = parent.target().entityClass();
        if (parent.target().simpleId() == null || entity == null) {
            throw DatabaseRefusal.unsupported("the rows' id is not one column");
        }
        JpaCteCriteria<Tuple> tree = tree(entity, parent, roots);
        Path<?> ownId = row.key();
        Subquery<?> nodes = row.query().subquery(parent.target().idClass());
        return ownId.in(Subqueries.selecting(
                nodes, ((JpaSelectCriteria<?>) nodes).from(tree).get(NODE)));
    }

    private JpaCteCriteria<Tuple> tree(Class<?> entity, MappedRelation parent, Filter<?> roots) {
        HibernateCriteriaBuilder builder = unit.builder();
        CriteriaQuery<Tuple> seed = builder.createTupleQuery();
        seed.where(translator.visibleWhere(roots, select(seed, entity)));

        CriteriaQuery<Tuple> step = builder.createTupleQuery();
        CriteriaRow child = select(step, entity);
        // A ring is entered at a root, so it ends if no root is found twice.
        Filter<?> unseen = unit.database().has(DatabaseTrait.REPEATS_ROWS_IN_RECURSION) ? roots.not() : Filter.always();
        Predicate isNew = translator.visibleWhere(unseen, child);

        JpaCteContainer container = (JpaCteContainer) statement;
        int earlier = container.getCteCriterias().size();
        if (earlier >= MOST_TREES) {
            throw DatabaseRefusal.tooExpensive("one request may search " + MOST_TREES + " trees at most");
        }
        return container.withRecursiveUnionDistinct("filterable_tree_" + earlier, seed, found -> {
            Root<?> known = ((JpaSelectCriteria<?>) step).from(found);
            return step.where(builder.equal(parent.target().keyOn(child.foreignKey(parent)), known.get(NODE)), isNew);
        });
    }

    private CriteriaRow select(CriteriaQuery<Tuple> query, Class<?> entity) {
        CriteriaRow row = translator.row(query.from(entity), query);
        SelectLists.add(query, row.key().alias(NODE));
        return row;
    }
}
