package dev.filterable.jpa.internal.mapping;

import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hibernate.engine.spi.LoadQueryInfluencers;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.persister.collection.CollectionPersister;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.spi.NavigablePath;
import org.hibernate.sql.ast.tree.from.MutatingTableReferenceGroupWrapper;
import org.hibernate.sql.ast.tree.from.NamedTableReference;
import org.hibernate.sql.ast.tree.from.TableGroup;
import org.hibernate.sql.ast.tree.from.TableReference;
import org.hibernate.sql.ast.tree.predicate.FilterPredicate;
import org.hibernate.sql.ast.tree.predicate.FilterPredicate.FilterFragmentPredicate;
import org.hibernate.sql.ast.tree.predicate.Predicate;

/** The conditions that a session's {@code @Filter}s put on an entity or a collection. {@code @TenantId} is one. */
final class EnabledFilters {
    private static final Pattern OR = Pattern.compile("(?i)\\bor\\b");
    private static final Pattern CASE = Pattern.compile("(?is)\\bcase\\b.*?\\bend\\b");

    private final List<FilterFragmentPredicate> conditions = new ArrayList<>(0);

    private EnabledFilters() {}

    static EnabledFilters on(EntityPersister entity, LoadQueryInfluencers session) {
        EnabledFilters filters = new EnabledFilters();
        if (session.hasEnabledFilters()) {
            entity.applyFilterRestrictions(filters::add, null, false, session.getEnabledFilters(), false, null);
        }
        return filters;
    }

    static EnabledFilters on(PluralAttributeMapping collection, LoadQueryInfluencers session) {
        EnabledFilters filters = new EnabledFilters();
        CollectionPersister persister = collection.getCollectionDescriptor();
        TableGroup tables = anyTables(collection);
        persister.applyFilterRestrictions(filters::add, tables, false, session.getEnabledFilters(), false, null);
        persister.applyBaseManyToManyRestrictions(filters::add, tables, false, session.getEnabledFilters(), null, null);
        return filters;
    }

    /** Hibernate writes a collection's conditions only for some statement, so this stands in for one. */
    private static TableGroup anyTables(PluralAttributeMapping collection) {
        NamedTableReference table = new NamedTableReference("any", "t");
        return new MutatingTableReferenceGroupWrapper(new NavigablePath("any"), collection, table) {
            @Override
            public TableReference getTableReference(NavigablePath path, String name, boolean resolve) {
                return table;
            }
        };
    }

    private void add(Predicate predicate) {
        if (predicate instanceof FilterPredicate filters) {
            conditions.addAll(filters.getFragments());
        }
    }

    int count() {
        return conditions.size();
    }

    /** Hibernate writes a condition without parentheses, so rows that meet the left side of an OR escape every test. */
    void requireCombinable() {
        for (FilterFragmentPredicate condition : conditions) {
            String top =
                    CASE.matcher(SqlText.topLevel(condition.getSqlFragment())).replaceAll(" ");
            if (OR.matcher(top).find()) {
                throw DatabaseRefusal.unsupported("the condition of the Hibernate filter '" + condition.getFilterName()
                        + "' has an OR that would override other tests. Put that condition in parentheses");
            }
        }
    }
}
