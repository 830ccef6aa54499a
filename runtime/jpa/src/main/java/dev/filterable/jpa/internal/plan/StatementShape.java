package dev.filterable.jpa.internal.plan;

import jakarta.persistence.criteria.CriteriaQuery;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.hibernate.query.sqm.function.SelfRenderingSqmAggregateFunction;
import org.hibernate.query.sqm.function.SelfRenderingSqmFunction;
import org.hibernate.query.sqm.tree.cte.SqmCteStatement;
import org.hibernate.query.sqm.tree.domain.SqmCorrelatedRootJoin;
import org.hibernate.query.sqm.tree.domain.SqmCorrelation;
import org.hibernate.query.sqm.tree.domain.SqmCteRoot;
import org.hibernate.query.sqm.tree.domain.SqmPath;
import org.hibernate.query.sqm.tree.domain.SqmSimplePath;
import org.hibernate.query.sqm.tree.expression.JpaCriteriaParameter;
import org.hibernate.query.sqm.tree.expression.SqmCaseSearched;
import org.hibernate.query.sqm.tree.expression.SqmCoalesce;
import org.hibernate.query.sqm.tree.expression.SqmLiteral;
import org.hibernate.query.sqm.tree.expression.SqmStar;
import org.hibernate.query.sqm.tree.from.SqmAttributeJoin;
import org.hibernate.query.sqm.tree.from.SqmFrom;
import org.hibernate.query.sqm.tree.from.SqmRoot;
import org.hibernate.query.sqm.tree.predicate.SqmBooleanExpressionPredicate;
import org.hibernate.query.sqm.tree.predicate.SqmComparisonPredicate;
import org.hibernate.query.sqm.tree.predicate.SqmExistsPredicate;
import org.hibernate.query.sqm.tree.predicate.SqmInListPredicate;
import org.hibernate.query.sqm.tree.predicate.SqmInSubQueryPredicate;
import org.hibernate.query.sqm.tree.predicate.SqmJunctionPredicate;
import org.hibernate.query.sqm.tree.predicate.SqmLikePredicate;
import org.hibernate.query.sqm.tree.predicate.SqmNegatedPredicate;
import org.hibernate.query.sqm.tree.predicate.SqmNullnessPredicate;
import org.hibernate.query.sqm.tree.predicate.SqmPredicate;
import org.hibernate.query.sqm.tree.select.AbstractSqmSelectQuery;
import org.hibernate.query.sqm.tree.select.SqmQueryGroup;
import org.hibernate.query.sqm.tree.select.SqmQueryPart;
import org.hibernate.query.sqm.tree.select.SqmQuerySpec;
import org.hibernate.query.sqm.tree.select.SqmSelection;
import org.hibernate.query.sqm.tree.select.SqmSortSpecification;
import org.jspecify.annotations.Nullable;

/**
 * Flattens a finished Criteria tree into a list that can be compared. It reads the tree that Hibernate will translate,
 * so the code that builds a statement has nothing to report. Each node adds its class, then its own settings and its
 * children, and each list starts with its length, so two different trees never give the same list.
 *
 * <p>It knows the kinds of node that this back end makes. A statement with any other kind gets no shape and is not
 * cached, which costs time but never gives wrong rows.
 */
final class StatementShape {
    private static final int MOST_NODES = 256;

    private final List<@Nullable Object> parts = new ArrayList<>(64);

    /** A path names its root or join by this number, since the aliases that Hibernate invents differ between trees. */
    private final IdentityHashMap<SqmFrom<?, ?>, Integer> fromNumbers = new IdentityHashMap<>(8);

    private int nodes;
    private boolean complete = true;

    private StatementShape() {}

    /** Returns null if the statement is too large to cache, or has a node that this class does not know. */
    static @Nullable StatementShape of(CriteriaQuery<?> statement) {
        StatementShape shape = new StatementShape();
        try {
            shape.addNode(statement);
        } catch (LinkageError changedInThisHibernate) {
            // The tree's classes are not Hibernate's stable API, and the statement runs just as well without a cached
            // plan.
            return null;
        }
        return shape.complete ? shape : null;
    }

    List<@Nullable Object> parts() {
        return parts;
    }

    int nodes() {
        return nodes;
    }

    private void addNode(@Nullable Object node) {
        if (node == null) {
            parts.add(null);
            return;
        }
        if (!enter(node)) {
            return;
        }
        if (node instanceof SqmPredicate predicate) {
            addPredicate(predicate);
        } else if (node instanceof SqmPath<?> path) {
            addPath(path);
        } else if (node instanceof AbstractSqmSelectQuery<?> query) {
            parts.add(query.getResultType());
            addEach(query.getCteStatements(), this::addCommonTableExpression);
            addQueryPart(query.getQueryPart());
        } else {
            addExpression(node);
        }
    }

    /** Adds a node's class, and tells whether it is still worth reading on. */
    private boolean enter(Object node) {
        parts.add(node.getClass());
        nodes++;
        require(nodes <= MOST_NODES);
        return complete;
    }

    private void require(boolean condition) {
        complete &= condition;
    }

    private void unknownNode() {
        complete = false;
    }

    private <N> void addEach(Collection<? extends N> children, Consumer<N> addChild) {
        parts.add(children.size());
        children.forEach(addChild);
    }

    private void addCommonTableExpression(SqmCteStatement<?> cte) {
        require(cte.getSearchClauseKind() == null && cte.getCycleMarkAttributeName() == null);
        parts.add(cte.getName());
        parts.add(cte.getMaterialization());
        addNode(cte.getCteDefinition());
    }

    private void addQueryPart(SqmQueryPart<?> part) {
        parts.add(part.getClass());
        if (part instanceof SqmQuerySpec<?> spec) {
            addEach(spec.getFromClause().getRoots(), this::addFrom);
            parts.add(spec.isDistinct());
            addEach(spec.getSelectClause().getSelections(), this::addSelection);
            addNode(spec.getRestriction());
            addEach(spec.getGroupByClauseExpressions(), this::addNode);
            addNode(spec.getHavingClausePredicate());
        } else if (part instanceof SqmQueryGroup<?> group) {
            parts.add(group.getSetOperator());
            addEach(group.getQueryParts(), this::addQueryPart);
        } else {
            unknownNode();
        }
        addEach(part.getSortSpecifications(), this::addSortKey);
        addNode(part.getOffsetExpression());
        addNode(part.getFetchExpression());
        parts.add(VersionedGetters.fetchClauseType(part));
    }

    private void addSelection(SqmSelection<?> selection) {
        parts.add(selection.getAlias());
        addNode(selection.getSelectableNode());
    }

    private void addSortKey(SqmSortSpecification key) {
        parts.add(key.getSortDirection());
        parts.add(VersionedGetters.nullPrecedence(key));
        parts.add(key.isIgnoreCase());
        addNode(key.getSortExpression());
    }

    private void addFrom(SqmFrom<?, ?> from) {
        if (!enter(from)) {
            return;
        }
        fromNumbers.putIfAbsent(from, fromNumbers.size());
        addReference(from);
        if (from instanceof SqmCorrelatedRootJoin<?>) {
            // It only holds a correlated join, which follows.
        } else if (from instanceof SqmCorrelation<?, ?> correlation) {
            addPath(correlation.getWrappedPath());
        } else if (from instanceof SqmCteRoot<?> root) {
            parts.add(root.getCte().getName());
        } else if (from instanceof SqmRoot<?> root) {
            parts.add(root.getEntityName());
        } else if (from instanceof SqmAttributeJoin<?, ?> join) {
            parts.add(from.getReferencedPathSource().getPathName());
            parts.add(join.getSqmJoinType());
            parts.add(join.isFetched());
            addNode(join.getJoinPredicate());
        } else {
            unknownNode();
        }
        require(from.getSqmTreats().isEmpty());
        addEach(from.getSqmJoins(), this::addFrom);
    }

    private void addReference(SqmFrom<?, ?> from) {
        Integer number = fromNumbers.get(from);
        require(number != null);
        parts.add(number);
    }

    private void addPath(SqmPath<?> path) {
        if (path instanceof SqmFrom<?, ?> from) {
            addReference(from);
        } else if (path instanceof SqmSimplePath<?>) {
            parts.add(path.getReferencedPathSource().getPathName());
            addPath(path.getLhs());
        } else {
            unknownNode();
        }
    }

    private void addPredicate(SqmPredicate predicate) {
        parts.add(predicate.isNegated());
        if (predicate instanceof SqmJunctionPredicate junction) {
            parts.add(junction.getOperator());
            addEach(junction.getPredicates(), this::addNode);
        } else if (predicate instanceof SqmBooleanExpressionPredicate truth) {
            addNode(truth.getBooleanExpression());
        } else if (predicate instanceof SqmComparisonPredicate comparison) {
            parts.add(comparison.getSqmOperator());
            addNode(comparison.getLeftHandExpression());
            addNode(comparison.getRightHandExpression());
        } else if (predicate instanceof SqmLikePredicate like) {
            parts.add(like.isCaseSensitive());
            addNode(like.getMatchExpression());
            addNode(like.getPattern());
            addNode(like.getEscapeCharacter());
        } else if (predicate instanceof SqmNullnessPredicate nullness) {
            addNode(nullness.getExpression());
        } else if (predicate instanceof SqmInListPredicate<?> in) {
            addNode(in.getTestExpression());
            addEach(in.getListExpressions(), this::addNode);
        } else if (predicate instanceof SqmInSubQueryPredicate<?> in) {
            addNode(in.getTestExpression());
            addNode(in.getSubQueryExpression());
        } else if (predicate instanceof SqmExistsPredicate exists) {
            addNode(exists.getExpression());
        } else if (predicate instanceof SqmNegatedPredicate negated) {
            addNode(negated.getWrappedPredicate());
        } else {
            unknownNode();
        }
    }

    private void addExpression(Object expression) {
        if (expression instanceof JpaCriteriaParameter<?> parameter) {
            // A parameter with no name carries its value with it, and a later statement could not replace that value.
            require(parameter.getName() != null);
            parts.add(parameter.getName());
        } else if (expression instanceof SqmLiteral<?> literal) {
            parts.add(literal.getLiteralValue());
        } else if (expression instanceof SelfRenderingSqmFunction<?> function) {
            require(isPlainCall(function));
            parts.add(function.getFunctionName());
            addEach(function.getArguments(), this::addNode);
        } else if (expression instanceof SqmCoalesce<?> coalesce) {
            addEach(coalesce.getArguments(), this::addNode);
        } else if (expression instanceof SqmCaseSearched<?> cases) {
            addEach(cases.getWhenFragments(), this::addCase);
            addNode(cases.getOtherwise());

        } else if (!(expression instanceof SqmStar)) {
            unknownNode();
        }
    }

    /** Subclasses have further clauses, such as a window. */
    private static boolean isPlainCall(SelfRenderingSqmFunction<?> function) {
        return function.getClass() == SelfRenderingSqmFunction.class
                || (function.getClass() == SelfRenderingSqmAggregateFunction.class
                        && ((SelfRenderingSqmAggregateFunction<?>) function).getFilter() == null);
    }

    private void addCase(SqmCaseSearched.WhenFragment<?> when) {
        addNode(when.getPredicate());
        addNode(when.getResult());
    }
}
