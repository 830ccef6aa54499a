package dev.filterable.jpa;

import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import org.jspecify.annotations.Nullable;

/**
 * A condition of the application's own, such as a tenant or a permission. It has the shape of a Spring Data
 * {@code Specification}, so {@code specification::toPredicate} is one.
 *
 * @param <T> the type of the rows
 */
@FunctionalInterface
public interface RowCondition<T> {
    /**
     * Returns the predicate that a row must satisfy, or null for none. It may be called several times for one
     * request, and for rows of subqueries. It may join, fetch and call {@code distinct}: each row is still listed and
     * counted once. An order that it sets is ignored.
     */
    @Nullable
    Predicate toPredicate(Root<T> row, CriteriaQuery<?> query, CriteriaBuilder builder);
}
