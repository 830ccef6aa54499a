package dev.filterable.jpa.internal.criteria;

import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.context.CustomCondition;
import dev.filterable.jpa.internal.context.Visibility;
import dev.filterable.jpa.internal.mapping.Table;
import dev.filterable.jpa.internal.sql.Sql;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the predicates that keep hidden rows out of one statement.
 *
 * <p>Hibernate applies {@code @Filter}, {@code @TenantId}, {@code @SoftDelete} and {@code @SQLRestriction} to every root
 * of a query, but to a join only in some cases. So a joined row counts only if a subquery finds it again as a root.
 */
public final class VisibilityPredicates {
    private final CallContext call;
    private final CriteriaBuilder builder;
    private final CriteriaQuery<?> statement;
    private final ExpressionBuilder expressions;
    private final StatementCost cost;
    private final List<List<String>> fetched = new ArrayList<>(0);
    private boolean askedApplication;
    private boolean repeatsRows;

    /** Where the application's conditions go. */
    public enum Placement {
        /** They work on the row itself, which is faster, but wrong if {@link VisibilityPredicates#repeatsRows}. */
        INLINE,
        /** Each gets a subquery of its own. */
        SUBQUERY
    }

    public VisibilityPredicates(
            CallContext call, CriteriaQuery<?> statement, ExpressionBuilder expressions, StatementCost cost) {
        this.call = call;
        this.builder = call.unit().builder();
        this.statement = statement;
        this.expressions = expressions;
        this.cost = cost;
    }

    /** Returns what a row must satisfy to be visible. Each condition is asked in a subquery. */
    public List<Predicate> of(CriteriaRow row) {
        Visibility visibility = call.settings().visibility();
        List<Predicate> guards = onAllRows(visibility, row, Placement.SUBQUERY, new ArrayList<>(0));
        boolean foundAsRoot = row.from() instanceof Root || !guards.isEmpty();
        if (!foundAsRoot && call.hibernateHidesRowsOf(row.table())) {
            guards.add(existsAs(row.table(), row));
        }
        guards.addAll(onSubclasses(row));
        return guards;
    }

    /**
     * Returns what a listed row must satisfy.
     *
     * @param own the conditions on the listed rows alone
     */
    public List<Predicate> ofListed(Visibility own, CriteriaRow root, Placement placement) {
        List<Predicate> guards = onAllRows(own, root, placement, fetched);
        guards.addAll(onAllRows(call.settings().visibility(), root, placement, fetched));
        guards.addAll(onSubclasses(root));
        return guards;
    }

    private List<Predicate> onAllRows(
            Visibility visibility, CriteriaRow row, Placement placement, List<List<String>> fetchedPaths) {
        List<Predicate> guards = new ArrayList<>();
        for (Visibility.Rule<?> rule : visibility.rules()) {
            if (!row.table().isA(rule.type())) {
                continue;
            }
            askedApplication = true;
            if (placement == Placement.INLINE) {
                AppliedCondition applied =
                        AppliedCondition.of(rule.condition(), (Root<?>) row.from(), statement, builder);
                repeatsRows |= applied.repeatsRows();
                fetchedPaths.addAll(applied.fetched());
                applied.predicates().forEach(predicate -> guards.add(enclosed(predicate)));
            } else {
                Stream.ofNullable(inSubquery(row.table(), rule.condition(), row, fetchedPaths))
                        .forEach(guards::add);
            }
        }
        return guards;
    }

    /** What hides the rows of a subclass also hides them where they are met as rows of its superclass. */
    private List<Predicate> onSubclasses(CriteriaRow row) {
        Table table = row.table();
        List<Predicate> guards = new ArrayList<>(0);
        for (Visibility.Rule<?> rule : call.settings().visibility().rules()) {
            for (Table subclass :
                    table.isA(rule.type()) ? List.<Table>of() : table.topSubclasses(each -> each.isA(rule.type()))) {
                askedApplication = true;
                Predicate holds = inSubquery(subclass, rule.condition(), row, new ArrayList<>(0));
                if (holds != null) {
                    guards.add(builder.or(isNotA(subclass, row), holds));
                }
            }
        }
        for (Table subclass : call.filteredSubclassesOf(table)) {
            call.requireTestable(subclass, null);
            guards.add(builder.or(isNotA(subclass, row), existsAs(subclass, row)));
        }
        return guards;
    }

    /** A subquery for the subclass would not do, since Hibernate would filter it. */
    private Predicate isNotA(Table subclass, CriteriaRow row) {
        return builder.and(subclass.withSubclasses().stream()
                .filter(each -> !each.persister().isAbstract())
                .map(each -> builder.notEqual(row.from().type(), builder.literal(each.entityClass())))
                .toArray(Predicate[]::new));
    }

    /** Asks a condition where it has a root of its own, and where its joins repeat no row. */
    private @Nullable Predicate inSubquery(
            Table table, CustomCondition<?> condition, CriteriaRow row, List<List<String>> fetchedPaths) {
        Subquery<Integer> subquery = row.query().subquery(Integer.class);
        Root<?> same = subquery.from(table.persister().getMappedClass());
        AppliedCondition applied = AppliedCondition.of(condition, same, statement, builder);
        fetchedPaths.addAll(applied.fetched());
        if (applied.keepsAll(same)) {
            return null;
        }
        applied.moveInto(subquery);
        CriteriaRow again = row.inCorrelated(subquery, same, table);
        cost.addTables(again);
        cost.addTables(again, applied.roots().size() + same.getJoins().size());
        List<Predicate> all = new ArrayList<>(List.of(row.isSameAs(same, builder)));
        applied.predicates().forEach(predicate -> all.add(enclosed(predicate)));
        return builder.exists(subquery.select(builder.literal(1)).where(all.toArray(Predicate[]::new)));
    }

    private Predicate existsAs(Table table, CriteriaRow row) {
        Subquery<Integer> subquery = row.query().subquery(Integer.class);
        Root<?> same = subquery.from(table.persister().getMappedClass());
        cost.addTables(row.inCorrelated(subquery, same, table));
        Predicate isRow = row.isSameAs(same, builder);
        return builder.exists(subquery.select(builder.literal(1)).where(isRow));
    }

    /** A condition may test a {@code @Formula} with an OR at its top, which would let rows past the tests beside it. */
    private Predicate enclosed(Predicate predicate) {
        return expressions.predicate(Sql.of("(?)", predicate));
    }

    /** Tells whether a condition of the application's has had a say. Its SQL may differ from one call to the next. */
    public boolean askedApplication() {
        return askedApplication;
    }

    /** Tells whether a condition that was put inline has spoiled the statement. */
    public boolean repeatsRows() {
        return repeatsRows;
    }

    /** Returns the paths of attributes that the conditions on the listed rows asked to fetch. */
    public List<List<String>> fetched() {
        return fetched;
    }
}
