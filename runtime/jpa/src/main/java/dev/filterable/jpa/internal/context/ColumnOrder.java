package dev.filterable.jpa.internal.context;

import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Order;
import java.util.List;

/** Asks for rows in the order of their plain columns, and gives the keys that come before those of the query. */
@FunctionalInterface
public interface ColumnOrder {
    List<Order> leadingKeys(From<?, ?> row, CriteriaBuilder builder);
}
