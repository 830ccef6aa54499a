package dev.filterable.jpa.internal.plan;

import org.hibernate.query.sqm.tree.select.SqmQueryPart;
import org.hibernate.query.sqm.tree.select.SqmSortSpecification;

/**
 * Calls the getters whose return types differ between Hibernate 6.6 and 7, so that no direct call links with both. Each
 * lookup has constant arguments, which lets a native image find the method without a hint.
 */
final class VersionedGetters {
    private VersionedGetters() {}

    static Object nullPrecedence(SqmSortSpecification key) {
        try {
            return SqmSortSpecification.class.getMethod("getNullPrecedence").invoke(key);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("This Hibernate does not tell where a sort key puts nulls.", failure);
        }
    }

    static Object fetchClauseType(SqmQueryPart<?> part) {
        try {
            return SqmQueryPart.class.getMethod("getFetchClauseType").invoke(part);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("This Hibernate does not tell how a query limits its rows.", failure);
        }
    }
}
