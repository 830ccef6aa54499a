package dev.filterable.jpa;

import dev.filterable.Experimental;
import dev.filterable.Filter;
import dev.filterable.InvalidFilterException;
import dev.filterable.KeyLookup;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.ResultPage;
import dev.filterable.jpa.internal.context.BackEndSettings;
import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.context.HibernateVersion;
import dev.filterable.jpa.internal.context.PersistenceUnitModel;
import dev.filterable.jpa.internal.context.Visibility;
import dev.filterable.jpa.internal.criteria.ExpressionBuilder;
import dev.filterable.jpa.internal.criteria.FilterTranslator;
import dev.filterable.jpa.internal.criteria.OrderTranslator;
import dev.filterable.jpa.internal.query.JpaKeyLookup;
import dev.filterable.jpa.internal.query.PageStatements;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.LockTimeoutException;
import jakarta.persistence.QueryTimeoutException;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.hibernate.Version;

/**
 * The back end for entities in H2, PostgreSQL or MariaDB, or with {@link #portable} in any other database, through
 * Hibernate 6.6 or 7. Make one for each {@code EntityManagerFactory} and keep it. It is immutable, and the copies that its
 * methods return are cheap.
 *
 * <pre>{@code
 * JpaBackEnd jpa = JpaBackEnd.of(entityManagerFactory);
 * ResultPage<Book> page = jpa.list(BookFilters.parse(Dialect.AWX, rawQuery), entityManager);
 * }</pre>
 */
public final class JpaBackEnd {
    private static final int LONGEST_TIMEOUT_SECONDS = Integer.MAX_VALUE / 1000;

    private final PersistenceUnitModel unit;
    private final BackEndSettings settings;

    private JpaBackEnd(PersistenceUnitModel unit, BackEndSettings settings) {
        this.unit = unit;
        this.settings = settings;
    }

    /**
     * Returns the back end for a persistence unit. On H2 it declares two functions, for patterns, in the database.
     *
     * @throws IllegalArgumentException if the database is none of the three, or the JPA provider is not Hibernate
     * @throws IllegalStateException if Hibernate is of another version
     */
    public static JpaBackEnd of(EntityManagerFactory factory) {
        return create(factory, /* portable= */ false);
    }

    /**
     * Returns the back end for a persistence unit on any database that Hibernate supports. On H2, PostgreSQL and MariaDB
     * it is the same as {@link #of}. On others it uses standard SQL: text is compared by the collation of its column,
     * and a test that cannot be exact, such as a regular expression, is refused with an {@link InvalidFilterException}.
     *
     * @throws IllegalArgumentException if the JPA provider is not Hibernate
     * @throws IllegalStateException if Hibernate is of another version
     */
    @Experimental
    public static JpaBackEnd portable(EntityManagerFactory factory) {
        return create(factory, /* portable= */ true);
    }

    private static JpaBackEnd create(EntityManagerFactory factory, boolean portable) {
        HibernateVersion.require(Version.getVersionString());
        return new JpaBackEnd(
                new PersistenceUnitModel(factory, IpColumn::contentOf, portable), BackEndSettings.DEFAULTS);
    }

    /**
     * Returns this back end with another limit on the time of each statement, in place of 30 seconds. A tighter limit
     * of the transaction, of JPA or of the database still applies.
     *
     * @param timeout rounded up to whole seconds; zero for no limit of ours
     */
    public JpaBackEnd withTimeout(Duration timeout) {
        if (timeout.isNegative()) {
            throw new IllegalArgumentException("The time-out " + timeout + " is negative. Use zero for none.");
        }
        long seconds = Math.min(timeout.getSeconds(), LONGEST_TIMEOUT_SECONDS - 1) + Integer.signum(timeout.getNano());
        return new JpaBackEnd(unit, settings.withTimeoutSeconds((int) seconds));
    }

    /**
     * Returns this back end with another limit on the cost of one statement, in place of 10,000. The cost grows with
     * the tests and the tables in a statement, as does the memory that the database needs to plan it.
     *
     * @param cost zero for no limit
     */
    public JpaBackEnd withMaxStatementCost(int cost) {
        if (cost < 0) {
            throw new IllegalArgumentException("The statement cost " + cost + " is negative. Use zero for no limit.");
        }
        return new JpaBackEnd(unit, settings.withMaxStatementCost(cost));
    }

    /**
     * Returns this back end for the length of one unit of work. The first time that {@link #predicate} or
     * {@link #order} meets a column, it may ask the database for that column's type. It then uses this entity manager's
     * connection, rather than taking a second one from the pool.
     */
    public JpaBackEnd withColumnTypesFrom(EntityManager entityManager) {
        return new JpaBackEnd(unit, settings.withColumnTypesFrom(entityManager));
    }

    /**
     * Returns this back end with the rows of a type narrowed to those that satisfy a condition. The others do not
     * exist for it: not in pages, counts or checks of keys, nor as the related rows that a filter, an order or an
     * envelope reaches.
     *
     * @param type an entity, or a superclass or interface of several
     */
    public <T> JpaBackEnd withVisible(Class<T> type, RowCondition<T> condition) {
        Visibility narrowed = settings.visibility().and(new Visibility.Rule<>(type, condition::toPredicate));
        return new JpaBackEnd(unit, settings.withVisibility(narrowed));
    }

    /**
     * Returns this back end with lazy relations left unloaded, for an application that renders rows by itself. A
     * relation that may lead to hidden rows is still loaded, so that an envelope could not show them.
     */
    public JpaBackEnd withoutRelations() {
        return new JpaBackEnd(unit, settings.withoutRelations());
    }

    /**
     * Filters, orders and pages the rows, and loads the relations that the dialect's envelope shows.
     *
     * @param entityManager an open one; Spring's shared one needs a transaction
     * @throws InvalidFilterException if the request named a page past the end or a single row that is not there,
     *     asks for what the database cannot do, or runs out of time
     * @throws LockTimeoutException if the time ran out because a table is locked
     * @throws QueryTimeoutException if the time ran out in a statement that the request has no say in
     */
    public <T> ResultPage<T> list(ListQuery<T> query, EntityManager entityManager) {
        return list(query, Visibility.ALL, entityManager);
    }

    /** Lists as {@link #list(ListQuery, EntityManager)} does, with a condition on the listed rows and their counts. */
    public <T> ResultPage<T> list(ListQuery<T> query, RowCondition<T> condition, EntityManager entityManager) {
        Visibility.Rule<T> rule = new Visibility.Rule<>(query.schema().rowType(), condition::toPredicate);
        return list(query, Visibility.ALL.and(rule), entityManager);
    }

    private <T> ResultPage<T> list(ListQuery<T> query, Visibility ofListedRows, EntityManager entityManager) {
        CallContext call = CallContext.running(unit, settings, query::invalid, entityManager);
        return new PageStatements<>(call, ofListedRows, query).page();
    }

    /** Returns the check of keys for {@link dev.filterable.RequestContext#withKeys}. It sees visible rows alone. */
    public KeyLookup keys(EntityManager entityManager) {
        return new JpaKeyLookup(unit, settings, entityManager);
    }

    /**
     * Returns a filter as a predicate for a Criteria query of the application's own. It adds only outer joins to
     * single rows. Negate the filter, never the predicate, which may be unknown where the filter is false.
     *
     * @throws InvalidFilterException if it asks for what the database cannot do
     */
    public <T> Predicate predicate(Filter<T> filter, Root<T> root, CriteriaQuery<?> criteria) {
        return predicate(filter, root, criteria, InvalidFilterException::new);
    }

    /** Returns a query's filter as a predicate. Any refusal is then in the request's dialect. */
    public <T> Predicate predicate(ListQuery<T> query, Root<T> root, CriteriaQuery<?> criteria) {
        return predicate(query.filter(), root, criteria, query::invalid);
    }

    private Predicate predicate(
            Filter<?> filter,
            Root<?> root,
            CriteriaQuery<?> criteria,
            Function<List<Problem>, InvalidFilterException> exceptions) {
        CallContext call = CallContext.building(unit, settings, exceptions);
        FilterTranslator translator = new FilterTranslator(call, criteria, ExpressionBuilder.withValues(call));
        Predicate holds = translator.visibleWhere(filter, translator.row(root, criteria));
        return translator.needsUniqueText() ? unit.builder().and(holds, translator.uniqueText()) : holds;
    }

    /**
     * Returns a query's order, down to the key that breaks ties, for a Criteria query of the application's own.
     *
     * @throws InvalidFilterException if it asks for what the database cannot do
     */
    public <T> List<Order> order(ListQuery<T> query, Root<T> root, CriteriaQuery<?> criteria) {
        CallContext call = CallContext.building(unit, settings, query::invalid);
        FilterTranslator translator = new FilterTranslator(call, criteria, ExpressionBuilder.withValues(call));
        return new OrderTranslator(call, translator).of(query, translator.row(root, criteria));
    }
}
