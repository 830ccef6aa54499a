package dev.filterable.spring.jpa;

import dev.filterable.Counting;
import dev.filterable.Experimental;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.InvalidFilterException;
import dev.filterable.KeyLookup;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.Projection;
import dev.filterable.ResultPage;
import dev.filterable.Schema;
import dev.filterable.jpa.JpaBackEnd;
import jakarta.persistence.EntityGraph;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.LockTimeoutException;
import jakarta.persistence.QueryTimeoutException;
import jakarta.persistence.criteria.CriteriaQuery;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.orm.jpa.EntityManagerFactoryUtils;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.util.function.SingletonSupplier;

/**
 * Answers list queries from the database. Like a repository, it joins the current transaction, or else runs in a
 * read-only one of the application's transaction manager.
 *
 * <pre>{@code
 * @GetMapping("/books")
 * ResultPage<Book> books(ListQuery<Book> query) {
 *     return lists.list(query);
 * }
 * }</pre>
 */
public final class JpaLists implements BeanFactoryAware {
    /** The back end counts first for such a page, and then has no rows to read. */
    private static final Paging PAST_EVERY_ROW = Paging.of(Long.MAX_VALUE, 1);

    private final EntityManagerFactory factory;
    private final JpaBackEnd backEnd;
    private final JpaBackEndCustomizer customizer;
    private volatile ReadTransactions transactions;

    /**
     * Makes it for one persistence unit. The starter does so for the application's only, or primary, one. Declare
     * it as a bean, since that is how it finds the unit's transaction manager.
     *
     * @param customizer applied anew for each call
     * @throws IllegalArgumentException if the database is not H2, PostgreSQL or MariaDB; see {@link #portable}
     */
    public JpaLists(EntityManagerFactory factory, JpaBackEndCustomizer customizer) {
        this(factory, JpaBackEnd.of(factory), customizer);
    }

    private JpaLists(EntityManagerFactory factory, JpaBackEnd backEnd, JpaBackEndCustomizer customizer) {
        this.factory = factory;
        this.backEnd = backEnd;
        this.customizer = customizer;
        this.transactions = new ReadTransactions(factory, () -> null);
    }

    private JpaLists(JpaLists original, JpaBackEndCustomizer further) {
        this.factory = original.factory;
        this.backEnd = original.backEnd;
        this.customizer = jpa -> further.customize(original.customizer.customize(jpa));
        this.transactions = original.transactions;
    }

    /**
     * Makes it for a persistence unit on any database, as {@code filterable.jpa.portable=true} does for the starter's own
     * bean. {@link JpaBackEnd#portable} says what differs there.
     *
     * @param customizer applied anew for each call
     */
    @Experimental
    public static JpaLists portable(EntityManagerFactory factory, JpaBackEndCustomizer customizer) {
        return new JpaLists(factory, JpaBackEnd.portable(factory), customizer);
    }

    /** Spring calls this. The transaction manager is sought on first use, by when all beans exist. */
    @Override
    public void setBeanFactory(BeanFactory beanFactory) {
        if (beanFactory instanceof ListableBeanFactory beans) {
            Supplier<Optional<PlatformTransactionManager>> manager =
                    SingletonSupplier.of(() -> Optional.ofNullable(ReadTransactions.managerOf(factory, beans)));
            transactions = new ReadTransactions(factory, () -> manager.get().orElse(null));
        }
    }

    /**
     * Returns a copy that loads an entity graph with each page of entities, as {@link JpaBackEnd#withGraph(EntityGraph)}
     * describes.
     */
    @Experimental
    public JpaLists withGraph(EntityGraph<?> graph) {
        return new JpaLists(this, jpa -> jpa.withGraph(graph));
    }

    /** As {@link #withGraph(EntityGraph)}, with the graph given as paths such as {@code "books.publisher"}. */
    @Experimental
    public JpaLists withGraph(String... attributePaths) {
        String[] paths = attributePaths.clone();
        return new JpaLists(this, jpa -> jpa.withGraph(paths));
    }

    /** Returns a copy that leaves lazy relations unloaded, as {@link JpaBackEnd#withoutRelations} describes. */
    @Experimental
    public JpaLists withoutRelations() {
        return new JpaLists(this, JpaBackEnd::withoutRelations);
    }

    /**
     * Filters, orders and pages the rows, and loads the relations that the dialect's envelope shows. For a DTO with
     * {@code @Filterable(entity = ...)}, it selects the DTO's columns and loads no entity.
     *
     * @throws InvalidFilterException if the request named a page past the end or a single row that is not there,
     *     asks for what the database cannot do, or runs out of time
     */
    public <T> ResultPage<T> list(ListQuery<T> query) {
        return listed(query, (asked, entityManager) -> backEnd().list(asked, entityManager));
    }

    /** Lists as {@link #list(ListQuery)} does, with a condition on the listed rows and their counts. */
    public <T> ResultPage<T> list(ListQuery<T> query, Specification<T> condition) {
        return listed(query, (asked, entityManager) -> backEnd().list(asked, condition::toPredicate, entityManager));
    }

    /** Lists DTOs as {@link #list(ListQuery)} does, with a condition on their entity. */
    @Experimental
    public <T, E> ResultPage<T> list(ListQuery<T> query, Class<E> entity, Specification<E> condition) {
        return listed(
                query, (asked, entityManager) -> backEnd().list(asked, entity, condition::toPredicate, entityManager));
    }

    /**
     * Lists the rows and {@linkplain ResultPage#map maps} them inside the transaction, so the mapper can read lazy data.
     * Name that data in {@link #withGraph(String...)} to load it for all rows at once.
     *
     * <pre>{@code
     * ResultPage<AuthorDto> page = lists.withGraph("books").listMapped(query, AuthorDto::of);
     * }</pre>
     */
    @Experimental
    public <T, R> ResultPage<R> listMapped(ListQuery<T> query, Function<? super T, ? extends R> mapper) {
        return listed(
                query,
                (asked, entityManager) ->
                        backEnd().withoutRelations().list(asked, entityManager).map(mapper));
    }

    /** Lists as {@link #listMapped(ListQuery, Function)} does, with a condition on the listed rows and their counts. */
    @Experimental
    public <T, R> ResultPage<R> listMapped(
            ListQuery<T> query, Specification<T> condition, Function<? super T, ? extends R> mapper) {
        return listed(query, (asked, entityManager) -> backEnd()
                .withoutRelations()
                .list(asked, condition::toPredicate, entityManager)
                .map(mapper));
    }

    /**
     * Lists DTOs that your own mapper makes from their entities, inside the transaction. The DTO still decides what
     * callers can filter and order by, and the relations that it shows are loaded first.
     *
     * <pre>{@code
     * ResultPage<AuthorDto> page = lists.listMapped(query, Author.class, mapper::toDto);
     * }</pre>
     */
    @Experimental
    public <T, E> ResultPage<T> listMapped(
            ListQuery<T> query, Class<E> entity, Function<? super E, ? extends T> mapper) {
        return listed(query, (asked, entityManager) -> backEnd().listMapped(asked, entity, mapper, entityManager));
    }

    /** Lists as {@link #listMapped(ListQuery, Class, Function)} does, with a condition on the entity. */
    @Experimental
    public <T, E> ResultPage<T> listMapped(
            ListQuery<T> query, Class<E> entity, Specification<E> condition, Function<? super E, ? extends T> mapper) {
        return listed(query, (asked, entityManager) -> backEnd()
                .listMapped(asked, entity, condition::toPredicate, mapper, entityManager));
    }

    /**
     * Returns the rows that match a query, as a repository's {@code findAll(pageable)} would. Like a repository, it
     * orders by the plain columns, so the database decides where nulls go. The rows' key breaks ties.
     *
     * <pre>{@code
     * @GetMapping("/users")
     * Page<UserDto> users(ListQuery<UserDto> query, Pageable pageable) {
     *     return lists.page(query, pageable);
     * }
     * }</pre>
     *
     * @param pageable the page, and the order by the entity's attributes; if it is unsorted, the query's order applies
     * @throws InvalidFilterException if the request asks for what the database cannot do, or runs out of time
     */
    @Experimental
    public <T> Page<T> page(ListQuery<T> query, Pageable pageable) {
        PageableQuery<T> paged = PageableQuery.of(query, pageable);
        return paged.page(new JpaLists(this, paged::asRepository).list(paged.counted()));
    }

    /**
     * Returns a page as {@link #page(ListQuery, Pageable)} does, with a condition on the rows and their count.
     *
     * @param condition a specification of the listed entity, or of the entity behind the listed DTO
     */
    @Experimental
    public <T> Page<T> page(ListQuery<T> query, Pageable pageable, Specification<?> condition) {
        PageableQuery<T> paged = PageableQuery.of(query, pageable);
        return paged.page(new JpaLists(this, paged::asRepository).listWhere(paged.counted(), condition));
    }

    /** Returns the rows that {@link #page(ListQuery, Pageable)} would, without counting the matches. */
    @Experimental
    public <T> Slice<T> slice(ListQuery<T> query, Pageable pageable) {
        PageableQuery<T> paged = PageableQuery.of(query, pageable);
        return paged.slice(new JpaLists(this, paged::asRepository).list(paged.uncounted()));
    }

    /** Returns the rows that {@link #page(ListQuery, Pageable, Specification)} would, without counting the matches. */
    @Experimental
    public <T> Slice<T> slice(ListQuery<T> query, Pageable pageable, Specification<?> condition) {
        PageableQuery<T> paged = PageableQuery.of(query, pageable);
        return paged.slice(new JpaLists(this, paged::asRepository).listWhere(paged.uncounted(), condition));
    }

    private <T, E> ResultPage<T> listWhere(ListQuery<T> query, Specification<E> condition) {
        return list(query, JpaLists.<E>entityOf(query.schema()), condition);
    }

    /**
     * Returns a query's filter and order for a repository's {@code findAll} and {@code count}. Paging is then the
     * caller's, and a {@code Sort} given to the repository replaces the order.
     */
    public <T> Specification<T> specification(ListQuery<T> query) {
        return specification(query, entityOf(query.schema()));
    }

    /** As {@link #specification(ListQuery)}, for a query of DTOs and the repository of their entity. */
    @Experimental
    public <E> Specification<E> specification(ListQuery<?> query, Class<E> entity) {
        return (root, criteria, builder) -> {
            CriteriaQuery<?> select = requireSelect(criteria);
            JpaBackEnd current = backEndForRepository();
            if (select.getResultType() != Long.class) {
                select.orderBy(current.order(query, entity, root, select));
            }
            return current.predicate(query, entity, root, select);
        };
    }

    /** Returns a filter for a repository. Negate the filter, since {@code Specification.not} would drop nulls. */
    public <T> Specification<T> specification(Filter<T> filter) {
        return (root, criteria, builder) -> backEndForRepository().predicate(filter, root, requireSelect(criteria));
    }

    @SuppressWarnings("unchecked") // It is the row type, unless the rows are DTOs.
    private static <E> Class<E> entityOf(Schema<?> schema) {
        Projection<?> projection = schema.projection();
        return (Class<E>) (projection == null ? schema.rowType() : projection.entityType());
    }

    private static CriteriaQuery<?> requireSelect(@Nullable CriteriaQuery<?> criteria) {
        if (criteria == null) {
            throw new IllegalArgumentException("A filter selects rows. To delete them, find them first.");
        }
        return criteria;
    }

    /** Returns the check of keys against the rows that the customizers leave visible. */
    public KeyLookup keys() {
        return new KeyLookup() {
            @Override
            public boolean knows(Schema<?> schema) {
                return factory.getMetamodel().getEntities().stream()
                        .anyMatch(entity -> entityOf(schema).equals(entity.getJavaType()));
            }

            @Override
            public <R> Set<Object> existing(Schema<R> schema, Field<R, ?> key, Set<Object> candidates) {
                return withEntityManager(
                        entityManager -> backEnd().keys(entityManager).existing(schema, key, candidates));
            }
        };
    }

    private JpaBackEnd backEnd() {
        return customizer.customize(backEnd);
    }

    private JpaBackEnd backEndForRepository() {
        EntityManager current = EntityManagerFactoryUtils.getTransactionalEntityManager(factory);
        return current == null ? backEnd() : backEnd().withColumnTypesFrom(current);
    }

    /** A caller can ask for no total, so code that needs one all the same gets it from a further statement. */
    private <T, R> ResultPage<R> listed(
            ListQuery<T> query, BiFunction<ListQuery<T>, EntityManager, ResultPage<R>> listing) {
        ResultPage<R> page = withEntityManager(entityManager -> listing.apply(query, entityManager));
        if (page.hasTotal() || query.isSingleRow()) {
            return page;
        }
        ListQuery<T> countAlone = query.withPaging(PAST_EVERY_ROW).withCounting(Counting.MATCHES);
        Supplier<Long> total =
                SingletonSupplier.of(() -> withEntityManager(entityManager -> listing.apply(countAlone, entityManager))
                        .total());
        return page.withLateCount(total::get);
    }

    private <R> R withEntityManager(Function<EntityManager, R> work) {
        try {
            return transactions.run(work);
        } catch (LockTimeoutException | QueryTimeoutException timeout) {
            throw new DatabaseBusyException(timeout);
        }
    }
}
