package dev.filterable.jpa.internal.criteria;

import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Selection;
import org.hibernate.query.criteria.JpaSelectCriteria;
import org.hibernate.query.sqm.tree.select.SqmQuerySpec;
import org.hibernate.query.sqm.tree.select.SqmSelectClause;
import org.hibernate.query.sqm.tree.select.SqmSelectableNode;
import org.hibernate.query.sqm.tree.select.SqmSelection;

/**
 * Fills the select clause of a query for arrays or tuples. The builder's {@code array} and {@code tuple} would not do:
 * Hibernate 7 finds such a selection unequal to itself, so each run would miss its plan cache and add another entry.
 */
public final class SelectLists {
    private SelectLists() {}

    public static void clear(CriteriaQuery<?> query) {
        SqmQuerySpec<?> spec = (SqmQuerySpec<?>) ((JpaSelectCriteria<?>) query).getQuerySpec();
        spec.setSelectClause(new SqmSelectClause(/* distinct= */ false, spec.nodeBuilder()));
    }

    public static void add(CriteriaQuery<?> query, Selection<?> item) {
        SqmQuerySpec<?> spec = (SqmQuerySpec<?>) ((JpaSelectCriteria<?>) query).getQuerySpec();
        spec.getSelectClause()
                .addSelection(new SqmSelection<>((SqmSelectableNode<?>) item, item.getAlias(), spec.nodeBuilder()));
    }
}
