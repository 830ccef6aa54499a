package dev.filterable.jpa;

import dev.filterable.jpa.internal.sql.Draft;
import dev.filterable.jpa.internal.sql.Sql;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes the predicates that keep hidden rows out of one statement.
 *
 * <p>Hibernate applies {@code @Filter}, {@code @TenantId}, {@code @SoftDelete} and {@code @SQLRestriction} to every root
 * of a query, but to a join only in some cases. So a joined row counts only if a subquery finds it again as a root.
 */
final class Guards {
    private final Call call;
    private final CriteriaBuilder builder;
    private final CriteriaQuery<?> statement;
    private final Draft draft;
    private final StatementCost cost;
    private final List<List<String>> fetched = new ArrayList<>(0);
    private boolean askedApplication;
    private boolean repeatsRows;

    Guards(Call call, CriteriaQuery<?> statement, Draft draft, StatementCost cost) {
        this.call = call;
        this.builder = call.unit().builder();
        this.statement = statement;
        this.draft = draft;
        this.cost = cost;
    }

    /** Returns what a row must satisfy to be visible. Each condition is asked in a subquery. */
    List<Predicate> of(Row row) {
        List<Predicate> guards = of(call.settings().visibility(), row, false, new ArrayList<>(0));
        Class<?> entity = row.table().entityClass();
        if (entity == null || row.from() instanceof Root) {
            return guards;
        }
        boolean foundAsRoot = !guards.isEmpty() && call.settings().visibility().coversAllOf(entity);
        if (!foundAsRoot && call.hibernateHidesRowsOf(row.table())) {
            draft.note(Guards.class);
            guards.add(existsAs(entity, row));
        }
        return guards;
    }

    /**
     * Returns what a listed row must satisfy.
     *
     * @param inline whether conditions work on the row itself, which is faster, but wrong if {@link #repeatsRows}
     */
    List<Predicate> ofListed(Visibility visibility, Row root, boolean inline) {
        return of(visibility, root, inline, fetched);
    }

    private List<Predicate> of(Visibility visibility, Row row, boolean inline, List<List<String>> fetchedPaths) {
        Class<?> entity = row.table().entityClass();
        List<Predicate> guards = new ArrayList<>();
        if (entity == null || !visibility.restricts(entity)) {
            return guards;
        }
        askedApplication = true;
        for (Visibility.Rule<?> rule : visibility.rules()) {
            if (rule.type().isAssignableFrom(entity) && inline) {
                AppliedCondition applied =
                        AppliedCondition.of(rule.condition(), (Root<?>) row.from(), statement, builder);
                repeatsRows |= applied.repeatsRows();
                fetchedPaths.addAll(applied.fetched());
                applied.predicates().forEach(predicate -> guards.add(enclosed(predicate)));
            } else if (rule.type().isAssignableFrom(entity)) {
                Predicate holds = inSubquery(entity, rule.condition(), row, fetchedPaths);
                if (holds != null) {
                    guards.add(holds);
                }
            } else if (entity.isAssignableFrom(rule.type())) {
                Predicate holds = inSubquery(rule.type(), rule.condition(), row, new ArrayList<>(0));
                if (holds != null) {
                    guards.add(builder.or(holds, builder.not(existsAs(rule.type(), row))));
                }
            }
        }
        return guards;
    }

    /** Asks a condition where it has a root of its own, and where its joins repeat no row. */
    private @Nullable Predicate inSubquery(
            Class<?> entity, RowCondition<?> condition, Row row, List<List<String>> fetchedPaths) {
        Subquery<Integer> subquery = row.query().subquery(Integer.class);
        Root<?> same = subquery.from(entity);
        AppliedCondition applied = AppliedCondition.of(condition, same, statement, builder);
        fetchedPaths.addAll(applied.fetched());
        if (applied.keepsAll(same)) {
            return null;
        }
        applied.moveInto(subquery);
        Row again = row.inside(subquery, same, row.table(), true);
        cost.addTables(again);
        cost.addTables(again, applied.roots().size() + same.getJoins().size());
        List<Predicate> all = new ArrayList<>(List.of(row.isSameAs(same, builder)));
        applied.predicates().forEach(predicate -> all.add(enclosed(predicate)));
        return builder.exists(subquery.select(builder.literal(1)).where(all.toArray(Predicate[]::new)));
    }

    private Predicate existsAs(Class<?> entity, Row row) {
        Subquery<Integer> subquery = row.query().subquery(Integer.class);
        Root<?> same = subquery.from(entity);
        cost.addTables(row.inside(subquery, same, row.table(), true));
        Predicate isRow = row.isSameAs(same, builder);
        return builder.exists(subquery.select(builder.literal(1)).where(isRow));
    }

    /** A condition may test a {@code @Formula} with an OR at its top, which would let rows past the tests beside it. */
    private Predicate enclosed(Predicate predicate) {
        return draft.predicate(Sql.of("(?)", predicate));
    }

    /** Tells whether a condition of the application's has had a say, so that the draft does not know all of the shape. */
    boolean askedApplication() {
        return askedApplication;
    }

    /** Tells whether a condition that was put inline has spoiled the statement. */
    boolean repeatsRows() {
        return repeatsRows;
    }

    /** Returns the paths of attributes that the conditions on the listed rows asked to fetch. */
    List<List<String>> fetched() {
        return fetched;
    }
}
