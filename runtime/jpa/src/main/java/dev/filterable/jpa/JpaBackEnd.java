package dev.filterable.jpa;

import dev.filterable.Experimental;
import dev.filterable.Filter;
import dev.filterable.Internal;
import dev.filterable.InvalidFilterException;
import dev.filterable.KeyLookup;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.Schema;
import dev.filterable.jpa.internal.context.BackEndSettings;
import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.context.HibernateVersion;
import dev.filterable.jpa.internal.context.PersistenceUnitModel;
import dev.filterable.jpa.internal.context.Visibility;
import dev.filterable.jpa.internal.criteria.CriteriaRow;
import dev.filterable.jpa.internal.criteria.ExpressionBuilder;
import dev.filterable.jpa.internal.criteria.FilterTranslator;
import dev.filterable.jpa.internal.criteria.OrderTranslator;
import dev.filterable.jpa.internal.loading.DtoLoader;
import dev.filterable.jpa.internal.loading.MappedDtoLoader;
import dev.filterable.jpa.internal.loading.PageLoader;
import dev.filterable.jpa.internal.loading.RelationLoader;
import dev.filterable.jpa.internal.mapping.GraphPaths;
import dev.filterable.jpa.internal.mapping.Tables;
import dev.filterable.jpa.internal.query.JpaKeyLookup;
import dev.filterable.jpa.internal.query.PageStatements;
import jakarta.persistence.EntityGraph;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.LockTimeoutException;
import jakarta.persistence.QueryTimeoutException;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hibernate.Version;
import org.jspecify.annotations.Nullable;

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
     * Returns this back end with rows ordered by their plain columns, as a Spring Data repository orders them. The
     * database then decides where nulls go, and a value is ordered as it is stored.
     *
     * @param leadingKeys gives keys of the application's own, which come before those of the query
     */
    @Internal
    @Experimental
    public JpaBackEnd withColumnOrder(BiFunction<From<?, ?>, CriteriaBuilder, List<Order>> leadingKeys) {
        return new JpaBackEnd(unit, settings.withColumnOrder(leadingKeys::apply));
    }

    /**
     * Returns this back end with an entity graph to load with each page of entities, for a mapper of your own. A
     * collection takes one statement after the page, so the database still does the paging.
     *
     * <p>Your code would read a {@linkplain #withVisible hidden} row through the entity's getters. So listing throws an
     * {@code IllegalStateException} if the graph leads to one.
     */
    @Experimental
    public JpaBackEnd withGraph(EntityGraph<?> graph) {
        return new JpaBackEnd(unit, settings.withGraph(GraphPaths.of(graph)));
    }

    /** As {@link #withGraph(EntityGraph)}, with the graph given as paths such as {@code "books.publisher"}. */
    @Experimental
    public JpaBackEnd withGraph(String... attributePaths) {
        return new JpaBackEnd(unit, settings.withGraph(List.of(attributePaths)));
    }

    /**
     * Filters, orders and pages the rows, and loads the relations that the dialect's envelope shows. For a DTO with
     * {@code @Filterable(entity = ...)}, it selects the DTO's columns and loads no entity.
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
        return list(query, onListedRows(query, condition), entityManager);
    }

    /**
     * Lists DTOs as {@link #list(ListQuery, EntityManager)} does, with a condition on their entity.
     *
     * @throws IllegalArgumentException if the DTOs show another entity
     */
    @Experimental
    public <T, E> ResultPage<T> list(
            ListQuery<T> query, Class<E> entity, RowCondition<E> condition, EntityManager entityManager) {
        requireEntity(query.schema(), entity);
        return list(query, onListedRows(query, condition), entityManager);
    }

    private <T> ResultPage<T> list(ListQuery<T> query, Visibility ofListedRows, EntityManager entityManager) {
        CallContext call = CallContext.running(unit, settings, query, entityManager);
        PageLoader<?, T> loader = query.schema().projection() == null
                ? new RelationLoader<>(call, query)
                : DtoLoader.of(call, query.schema());
        return new PageStatements<>(call, ofListedRows, query, loader).page();
    }

    /**
     * Lists DTOs that your own mapper makes from their entities. The DTO still decides what callers can filter and
     * order by. The relations that it shows are loaded first, as if by {@link #withGraph(EntityGraph)}, unless this back
     * end is {@link #withoutRelations}.
     *
     * @param condition bounds the listed rows and their counts
     * @throws IllegalArgumentException if the DTOs show another entity
     */
    @Experimental
    public <T, E> ResultPage<T> listMapped(
            ListQuery<T> query,
            Class<E> entity,
            RowCondition<E> condition,
            Function<? super E, ? extends T> mapper,
            EntityManager entityManager) {
        return listMapped(query, entity, onListedRows(query, condition), mapper, entityManager);
    }

    /** Lists as {@link #listMapped(ListQuery, Class, RowCondition, Function, EntityManager)} does, with no condition. */
    @Experimental
    public <T, E> ResultPage<T> listMapped(
            ListQuery<T> query, Class<E> entity, Function<? super E, ? extends T> mapper, EntityManager entityManager) {
        return listMapped(query, entity, Visibility.ALL, mapper, entityManager);
    }

    private <T, E> ResultPage<T> listMapped(
            ListQuery<T> query,
            Class<E> entity,
            Visibility ofListedRows,
            Function<? super E, ? extends T> mapper,
            EntityManager entityManager) {
        Class<? extends E> listed = requireEntity(query.schema(), entity);
        CallContext call = CallContext.running(unit, settings, query, entityManager);
        PageLoader<?, T> loader = new MappedDtoLoader<>(call, query, listed, mapper);
        return new PageStatements<>(call, ofListedRows, query, loader).page();
    }

    @SuppressWarnings("unchecked") // The condition is on the entity that the query lists.
    private static <E> Visibility onListedRows(ListQuery<?> query, RowCondition<E> condition) {
        Class<E> entity = (Class<E>) Tables.entityOf(query.schema());
        return Visibility.ALL.and(new Visibility.Rule<>(entity, condition::toPredicate));
    }

    private static <E> Class<? extends E> requireEntity(Schema<?> schema, Class<E> given) {
        Class<?> listed = Tables.entityOf(schema);
        if (!given.isAssignableFrom(listed)) {
            throw new IllegalArgumentException("A query for " + schema.rowType().getSimpleName() + " lists the entity "
                    + listed.getName() + ". Use that class in place of " + given.getName() + ".");
        }
        return listed.asSubclass(given);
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
        return predicateOn(root, null, filter, criteria);
    }

    /** Returns a query's filter as a predicate. Any refusal is then in the request's dialect. */
    public <T> Predicate predicate(ListQuery<T> query, Root<T> root, CriteriaQuery<?> criteria) {
        return predicateOn(root, query, query.filter(), criteria);
    }

    /**
     * Returns the filter of a query for DTOs as a predicate on their entity.
     *
     * @throws IllegalArgumentException if the DTOs show another entity
     */
    @Experimental
    public <E> Predicate predicate(ListQuery<?> query, Class<E> entity, Root<E> root, CriteriaQuery<?> criteria) {
        requireEntity(query.schema(), entity);
        return predicateOn(root, query, query.filter(), criteria);
    }

    private Predicate predicateOn(
            Root<?> root, @Nullable ListQuery<?> query, Filter<?> filter, CriteriaQuery<?> criteria) {
        CallContext call = CallContext.building(unit, settings, query);
        FilterTranslator translator = new FilterTranslator(call, criteria, ExpressionBuilder.withValues(call));
        CriteriaRow row = translator.row(root, criteria);
        Predicate holds =
                translator.visibleWhere(query == null ? filter : translator.onEntity(query.schema(), filter, row), row);
        return translator.needsUniqueText() ? unit.builder().and(holds, translator.uniqueText()) : holds;
    }

    /**
     * Returns a query's order, down to the key that breaks ties, for a Criteria query of the application's own.
     *
     * @throws InvalidFilterException if it asks for what the database cannot do
     */
    public <T> List<Order> order(ListQuery<T> query, Root<T> root, CriteriaQuery<?> criteria) {
        return orderOn(root, query, criteria);
    }

    /**
     * Returns the order of a query for DTOs as an order of their entity.
     *
     * @throws IllegalArgumentException if the DTOs show another entity
     */
    @Experimental
    public <E> List<Order> order(ListQuery<?> query, Class<E> entity, Root<E> root, CriteriaQuery<?> criteria) {
        requireEntity(query.schema(), entity);
        return orderOn(root, query, criteria);
    }

    private List<Order> orderOn(Root<?> root, ListQuery<?> query, CriteriaQuery<?> criteria) {
        CallContext call = CallContext.building(unit, settings, query);
        FilterTranslator translator = new FilterTranslator(call, criteria, ExpressionBuilder.withValues(call));
        return new OrderTranslator(call, translator).of(query, translator.row(root, criteria));
    }
}
