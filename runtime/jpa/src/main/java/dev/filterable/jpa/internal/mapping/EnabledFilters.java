package dev.filterable.jpa.internal.mapping;

import dev.filterable.jpa.internal.sql.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hibernate.engine.spi.LoadQueryInfluencers;
import org.hibernate.metamodel.mapping.FilterRestrictable;
import org.hibernate.sql.ast.tree.predicate.FilterPredicate;
import org.hibernate.sql.ast.tree.predicate.FilterPredicate.FilterFragmentPredicate;

/** Finds the conditions that a session's {@code @Filter}s put on an entity or a collection. {@code @TenantId} is one. */
final class EnabledFilters {
    private static final Pattern OR = Pattern.compile("(?i)\\bor\\b");
    private static final Pattern CASE = Pattern.compile("(?is)\\bcase\\b.*?\\bend\\b");

    private EnabledFilters() {}

    static List<FilterFragmentPredicate> on(FilterRestrictable rows, LoadQueryInfluencers session) {
        List<FilterFragmentPredicate> conditions = new ArrayList<>(0);
        if (session.hasEnabledFilters()) {
            rows.applyFilterRestrictions(
                    predicate -> {
                        if (predicate instanceof FilterPredicate filters) {
                            conditions.addAll(filters.getFragments());
                        }
                    },
                    null,
                    false,
                    session.getEnabledFilters(),
                    false,
                    null);
        }
        return conditions;
    }

    /** Hibernate writes a condition without parentheses, so rows that meet the left side of an OR escape every test. */
    static void requireCombinable(FilterRestrictable rows, LoadQueryInfluencers session) {
        for (FilterFragmentPredicate condition : on(rows, session)) {
            String top =
                    CASE.matcher(SqlText.topLevel(condition.getSqlFragment())).replaceAll(" ");
            if (OR.matcher(top).find()) {
                throw Refusal.unsupported("the condition of the Hibernate filter '" + condition.getFilterName()
                        + "' has an OR that would override other tests. Put that condition in parentheses");
            }
        }
    }
}
