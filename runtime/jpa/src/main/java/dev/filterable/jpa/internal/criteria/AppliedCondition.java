package dev.filterable.jpa.internal.criteria;

import dev.filterable.jpa.internal.context.CustomCondition;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Join;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.query.criteria.JpaSelectCriteria;
import org.hibernate.query.sqm.tree.from.SqmAttributeJoin;
import org.hibernate.query.sqm.tree.from.SqmFrom;
import org.hibernate.query.sqm.tree.from.SqmRoot;
import org.hibernate.query.sqm.tree.select.SqmQuerySpec;
import org.jspecify.annotations.Nullable;

/**
 * What a condition of the application's asked for. A Spring Data specification often changes the whole statement: it
 * calls {@code distinct}, {@code orderBy}, {@code where} or {@code fetch}. Each such change is taken back and recorded
 * here, so that a page and its count have the same rows.
 *
 * @param predicates what it returned, and what it gave to {@code where}
 * @param roots the further roots that it added to the statement
 * @param fetched the paths of attributes that it fetched, which are plain joins by now
 * @param repeatsRows whether it needs a subquery of its own, because it would give a row more than once or group them
 */
record AppliedCondition(
        List<Predicate> predicates,
        List<SqmRoot<?>> roots,
        List<Expression<?>> groups,
        @Nullable Predicate having,
        List<List<String>> fetched,
        boolean repeatsRows) {
    @SuppressWarnings("unchecked") // The root is of the condition's type or of a subtype.
    static <T> AppliedCondition of(
            CustomCondition<T> condition, Root<?> root, CriteriaQuery<?> statement, CriteriaBuilder builder) {
        Clauses before = Clauses.of(statement);
        Predicate returned = condition.toPredicate((Root<T>) root, statement, builder);
        Clauses after = Clauses.of(statement);
        before.restore(statement, after);

        Predicate where = after.where == before.where || after.where == returned ? null : after.where;
        List<SqmRoot<?>> roots = after.roots.subList(before.roots.size(), after.roots.size());
        List<Expression<?>> groups = after.groups.equals(before.groups) ? List.of() : after.groups;
        Predicate having = after.having == before.having ? null : after.having;
        List<List<String>> fetched = new ArrayList<>();
        boolean joinsMany = unfetch((SqmFrom<?, ?>) root, List.of(), fetched);
        return new AppliedCondition(
                Stream.concat(Stream.ofNullable(returned), Stream.ofNullable(where))
                        .toList(),
                roots,
                groups,
                having,
                fetched,
                joinsMany || !roots.isEmpty() || !groups.isEmpty() || having != null);
    }

    /** Turns each fetch into a join, adds its path to the list, and tells whether any join may find several rows. */
    private static boolean unfetch(SqmFrom<?, ?> from, List<String> path, List<List<String>> fetched) {
        boolean joinsMany = false;
        for (Object each : from.getSqmJoins()) {
            if (each instanceof SqmAttributeJoin<?, ?> join) {
                List<String> longer = new ArrayList<>(path);
                longer.add(((Join<?, ?>) join).getAttribute().getName());
                if (join.isFetched()) {
                    fetched.add(longer);
                }
                joinsMany |= unfetch(join, longer, fetched);
                joinsMany |= ((Join<?, ?>) join).getAttribute().isCollection();
                join.clearFetched();
            } else {
                joinsMany = true;
            }
        }
        for (Object treated : from.getSqmTreats()) {
            joinsMany |= unfetch((SqmFrom<?, ?>) treated, path, fetched);
        }
        return joinsMany;
    }

    /** Tells whether it keeps every row. An inner join drops rows even where there is no predicate. */
    boolean keepsAll(From<?, ?> root) {
        return predicates.isEmpty() && !repeatsRows && root.getJoins().isEmpty();
    }

    /** Moves its roots and its grouping into the subquery that it was asked in. */
    void moveInto(Subquery<?> subquery) {
        roots.forEach(Clauses.specOf(subquery).getFromClause()::addRoot);
        if (!groups.isEmpty()) {
            subquery.groupBy(groups);
        }
        if (having != null) {
            subquery.having(having);
        }
    }

    /** The parts of a statement that a condition may change. */
    private record Clauses(
            boolean distinct,
            List<SqmRoot<?>> roots,
            @Nullable Predicate where,
            List<Expression<?>> groups,
            @Nullable Predicate having,
            List<Order> orders) {
        static Clauses of(CriteriaQuery<?> statement) {
            return new Clauses(
                    statement.isDistinct(),
                    List.copyOf(specOf(statement).getFromClause().getRoots()),
                    statement.getRestriction(),
                    List.copyOf(statement.getGroupList()),
                    statement.getGroupRestriction(),
                    List.copyOf(statement.getOrderList()));
        }

        static SqmQuerySpec<?> specOf(Object query) {
            return (SqmQuerySpec<?>) ((JpaSelectCriteria<?>) query).getQuerySpec();
        }

        void restore(CriteriaQuery<?> statement, Clauses changed) {
            SqmQuerySpec<?> spec = specOf(statement);
            statement.distinct(distinct);
            spec.getFromClause().setRoots(new ArrayList<>(roots));
            if (changed.where != where) {
                spec.setWhereClause(null);
                Stream.ofNullable(where).forEach(statement::where);
            }
            if (!changed.groups.equals(groups) || changed.having != having) {
                statement.groupBy(groups);
                spec.setHavingClausePredicate(null);
                Stream.ofNullable(having).forEach(statement::having);
            }
            if (!changed.orders.equals(orders)) {
                statement.orderBy(orders);
            }
        }
    }
}
