package dev.filterable.jpa.internal.context;

import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import org.jspecify.annotations.Nullable;

/** The application's {@code RowCondition}. The internal packages cannot use that type, since its package uses them. */
@FunctionalInterface
public interface CustomCondition<T> {
    @Nullable
    Predicate toPredicate(Root<T> row, CriteriaQuery<?> query, CriteriaBuilder builder);
}
