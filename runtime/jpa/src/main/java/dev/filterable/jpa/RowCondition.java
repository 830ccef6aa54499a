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
     * request, and for rows of subqueries, so use the query only to make subqueries of your own, and fetch nothing.
     */
    @Nullable
    Predicate toPredicate(Root<T> row, CriteriaQuery<?> query, CriteriaBuilder builder);
}
