package dev.filterable.jpa;

import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.InvalidFilterException;
import dev.filterable.KeyLookup;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.jpa.internal.sql.Draft;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The back end for entities in H2, PostgreSQL or MariaDB, through Hibernate 6.6 or 7. Make one for each
 * {@code EntityManagerFactory} and keep it. It is immutable, and the copies that its methods return are cheap.
 *
 * <pre>{@code
 * JpaBackEnd jpa = JpaBackEnd.of(entityManagerFactory);
 * ResultPage<Book> page = jpa.list(BookFilters.parse(Dialect.AWX, rawQuery), entityManager);
 * }</pre>
 */
public final class JpaBackEnd {
    private static final int DEFAULT_TIMEOUT_SECONDS = 30;
    private static final int LONGEST_TIMEOUT_SECONDS = Integer.MAX_VALUE / 1000;

    private final Unit unit;
    private final Visibility visibility;
    private final int timeoutSeconds;
    private final boolean loadsRelations;

    private JpaBackEnd(Unit unit, Visibility visibility, int timeoutSeconds, boolean loadsRelations) {
        this.unit = unit;
        this.visibility = visibility;
        this.timeoutSeconds = timeoutSeconds;
        this.loadsRelations = loadsRelations;
    }

    /**
     * Returns the back end for a persistence unit. On H2 it declares two functions, for patterns, in the database.
     *
     * @throws IllegalArgumentException if the database is none of the three
     */
    public static JpaBackEnd of(EntityManagerFactory factory) {
        return new JpaBackEnd(Unit.of(factory), Visibility.ALL, DEFAULT_TIMEOUT_SECONDS, true);
    }

    /**
     * Returns this back end with another limit on the time of each statement, in place of 30 seconds.
     *
     * @param timeout rounded up to whole seconds, as JDBC needs; zero for no limit of ours
     */
    public JpaBackEnd withTimeout(Duration timeout) {
        if (timeout.isNegative()) {
            throw new IllegalArgumentException("The time-out " + timeout + " is negative. Use zero for none.");
        }
        long seconds = Math.min(timeout.getSeconds(), LONGEST_TIMEOUT_SECONDS - 1) + Integer.signum(timeout.getNano());
        return new JpaBackEnd(unit, visibility, (int) seconds, loadsRelations);
    }

    /**
     * Returns this back end with the rows of a type narrowed to those that satisfy a condition. The others do not
     * exist for it: not in pages, counts or checks of keys, nor as the related rows that a filter or an order reaches.
     *
     * @param type an entity, or a superclass or interface of several
     */
    public <T> JpaBackEnd withVisible(Class<T> type, RowCondition<T> condition) {
        return new JpaBackEnd(
                unit, visibility.and(new Visibility.Rule<>(type, condition)), timeoutSeconds, loadsRelations);
    }

    /** Returns this back end with lazy relations left unloaded, for an application that renders rows by itself. */
    public JpaBackEnd withoutRelations() {
        return new JpaBackEnd(unit, visibility, timeoutSeconds, false);
    }

    /**
     * Filters, orders and pages the rows, and loads the relations that the dialect's envelope shows.
     *
     * @param entityManager an open one; Spring's shared one needs a transaction
     * @throws InvalidFilterException if the request named a page past the end, asks for what the database cannot do,
     *     or runs out of time
     */
    public <T> ResultPage<T> list(ListQuery<T> query, EntityManager entityManager) {
        return list(query, Visibility.ALL, entityManager);
    }

    /** Lists as {@link #list(ListQuery, EntityManager)} does, with a condition on the listed rows and their counts. */
    public <T> ResultPage<T> list(ListQuery<T> query, RowCondition<T> condition, EntityManager entityManager) {
        Visibility.Rule<T> rule = new Visibility.Rule<>(query.schema().rowType(), condition);
        return list(query, Visibility.ALL.and(rule), entityManager);
    }

    private <T> ResultPage<T> list(ListQuery<T> query, Visibility ofListedRows, EntityManager entityManager) {
        Statements statements = new Statements(unit, entityManager, timeoutSeconds, dialectOf(query));
        return new Listing<>(statements, visibility, ofListedRows, query).page(loadsRelations);
    }

    /** Returns the check of keys for {@link dev.filterable.RequestContext#withKeys}. It sees visible rows alone. */
    public KeyLookup keys(EntityManager entityManager) {
        return new Keys(new Statements(unit, entityManager, timeoutSeconds, Dialect.NAUTOBOT), visibility);
    }

    /**
     * Returns a filter as a predicate for a Criteria query of the application's own. It adds only outer joins to
     * single rows. Negate the filter, never the predicate, which may be unknown where the filter is false.
     *
     * @throws InvalidFilterException if it asks for what the database cannot do
     */
    public <T> Predicate predicate(Filter<T> filter, Root<T> root, CriteriaQuery<?> criteria) {
        return predicate(filter, root, criteria, null);
    }

    /** Returns a query's filter as a predicate. Any refusal is then in the request's dialect. */
    public <T> Predicate predicate(ListQuery<T> query, Root<T> root, CriteriaQuery<?> criteria) {
        return predicate(query.filter(), root, criteria, dialectOf(query));
    }

    private Predicate predicate(Filter<?> filter, Root<?> root, CriteriaQuery<?> criteria, @Nullable Dialect dialect) {
        Translation translation =
                new Translation(unit, visibility, criteria, Draft.withValues(unit.builder()), dialect);
        return translation.visibleWhere(filter, translation.row(root, criteria), false);
    }

    /**
     * Returns a query's order, down to the key that breaks ties, for a Criteria query of the application's own.
     *
     * @throws InvalidFilterException if it asks for what the database cannot do
     */
    public <T> List<Order> order(ListQuery<T> query, Root<T> root, CriteriaQuery<?> criteria) {
        Translation translation =
                new Translation(unit, visibility, criteria, Draft.withValues(unit.builder()), dialectOf(query));
        return new Ordering(unit, translation, dialectOf(query)).of(query, translation.row(root, criteria));
    }

    private static @Nullable Dialect dialectOf(ListQuery<?> query) {
        ListQuery.Origin origin = query.origin();
        return origin == null ? null : origin.dialect();
    }
}
