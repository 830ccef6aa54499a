package dev.filterable.jpa;

import jakarta.persistence.criteria.AbstractQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Join;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The application's conditions on which rows exist for a caller. It is immutable. */
record Visibility(List<Rule<?>> rules) {
    static final Visibility ALL = new Visibility(List.of());

    /** A condition on the rows of a type and of its subtypes. */
    record Rule<T>(Class<T> type, RowCondition<T> condition) {}

    Visibility and(Rule<?> rule) {
        return new Visibility(Stream.concat(rules.stream(), Stream.of(rule)).toList());
    }

    /** Tells whether some rows of an entity may be hidden. */
    boolean restricts(@Nullable Class<?> entity) {
        for (int i = 0; entity != null && i < rules.size(); i++) {
            Class<?> type = rules.get(i).type();
            if (type.isAssignableFrom(entity) || entity.isAssignableFrom(type)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns what a row must satisfy to be visible.
     *
     * @param inline whether conditions may work on the row itself, whose query their joins then become part of
     */
    List<Predicate> of(Row row, boolean inline, CriteriaQuery<?> statement, CriteriaBuilder builder) {
        Class<?> entity = row.table().entityClass();
        List<Predicate> predicates = new ArrayList<>();
        for (int i = 0; entity != null && i < rules.size(); i++) {
            Rule<?> rule = rules.get(i);
            if (rule.type().isAssignableFrom(entity)) {
                Predicate holds = inline && row.from() instanceof Root<?> root
                        ? apply(rule.condition(), root, statement, builder)
                        : asEntity(entity, rule.condition(), row, statement, builder);
                if (holds != null) {
                    predicates.add(holds);
                }
            } else if (entity.isAssignableFrom(rule.type())) {
                Predicate holds = asEntity(rule.type(), rule.condition(), row, statement, builder);
                if (holds != null) {
                    Predicate isOne =
                            asEntity(rule.type(), (one, query, b) -> b.conjunction(), row, statement, builder);
                    predicates.add(builder.or(holds, builder.not(isOne)));
                }
            }
        }
        return predicates;
    }

    /** Asks the condition in a subquery of its own, where it has a root, and where its joins repeat no row. */
    private static @Nullable Predicate asEntity(
            Class<?> entity, RowCondition<?> condition, Row row, CriteriaQuery<?> statement, CriteriaBuilder builder) {
        AbstractQuery<?> outer = row.query();
        Subquery<Integer> subquery = outer.subquery(Integer.class);
        Root<?> same = subquery.from(entity);
        Predicate holds = apply(condition, same, statement, builder);
        if (holds == null) {
            return null;
        }
        // Hibernate forgets a table when it compares whole entities across a hierarchy.
        String id = row.table().simpleId();
        Predicate isRow = id == null
                ? builder.equal(same, row.from())
                : builder.equal(same.get(id), row.from().get(id));
        return builder.exists(subquery.select(builder.literal(1)).where(isRow, holds));
    }

    @SuppressWarnings("unchecked") // The root is of the rule's type or of a subtype.
    private static <T> @Nullable Predicate apply(
            RowCondition<T> condition, Root<?> root, CriteriaQuery<?> statement, CriteriaBuilder builder) {
        return condition.toPredicate((Root<T>) root, statement, builder);
    }

    /** Tells whether conditions that were put inline have made the statement give a row more than once. */
    static boolean repeatsRows(CriteriaQuery<?> statement, Root<?> root) {
        return statement.isDistinct() || statement.getRoots().size() > 1 || joinsMany(root);
    }

    private static boolean joinsMany(From<?, ?> from) {
        for (Join<?, ?> join : from.getJoins()) {
            if (join.getAttribute() == null || join.getAttribute().isCollection() || joinsMany(join)) {
                return true;
            }
        }
        return false;
    }
}
