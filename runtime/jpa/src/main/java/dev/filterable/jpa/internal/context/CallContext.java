package dev.filterable.jpa.internal.context;

import dev.filterable.Field;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Member;
import dev.filterable.Problem;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.mapping.MappedRelation;
import dev.filterable.jpa.internal.mapping.Table;
import dev.filterable.jpa.internal.sql.ColumnType;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import dev.filterable.jpa.internal.sql.DatabaseTrait;
import dev.filterable.jpa.internal.sql.H2Aliases;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.engine.spi.SessionImplementor;
import org.jspecify.annotations.Nullable;

/** One use of the back end, on one thread: its settings, its session, and what it has asked the database so far. */
public final class CallContext {
    private final PersistenceUnitModel unit;
    private final BackEndSettings settings;
    private final @Nullable ListQuery<?> query;
    private final @Nullable EntityManager entityManager;
    private final boolean runsStatements;
    private final Database database;
    private final List<Column> undescribed = new ArrayList<>(0);
    private @Nullable String h2Qualifier;
    private @Nullable StatementTimer timer;

    private CallContext(
            PersistenceUnitModel unit,
            BackEndSettings settings,
            @Nullable ListQuery<?> query,
            @Nullable EntityManager entityManager,
            boolean runsStatements) {
        this.unit = unit;
        this.settings = settings;
        this.query = query;
        this.entityManager = entityManager;
        this.runsStatements = runsStatements;
        this.database = unit.databases().require(entityManager).withFunctionSchema(this::h2Qualifier);
    }

    /**
     * Returns a call that runs its own statements.
     *
     * @param query the query to whose request a refusal is addressed, if there is one
     */
    public static CallContext running(
            PersistenceUnitModel unit,
            BackEndSettings settings,
            @Nullable ListQuery<?> query,
            EntityManager entityManager) {
        return new CallContext(unit, settings, query, entityManager, /* runsStatements= */ true);
    }

    /** Returns a call that only builds parts of a statement, which the application runs. */
    public static CallContext building(
            PersistenceUnitModel unit, BackEndSettings settings, @Nullable ListQuery<?> query) {
        return new CallContext(unit, settings, query, settings.columnTypesFrom(), /* runsStatements= */ false);
    }

    public PersistenceUnitModel unit() {
        return unit;
    }

    public BackEndSettings settings() {
        return settings;
    }

    /** Returns the exception for a caller who asked for {@code what}, which the database cannot run. */
    public InvalidFilterException refuse(String what, DatabaseRefusal refusal) {
        List<Problem> problems = List.of(refusal.toProblem(what));
        return query == null ? new InvalidFilterException(problems) : query.invalid(problems);
    }

    /** Returns the name by which the caller knows a member. */
    public String nameOf(Member<?> member) {
        return query == null ? member.name() : query.nameOf(member);
    }

    public Database database() {
        return database;
    }

    public EntityManager entityManager() {
        return Objects.requireNonNull(entityManager);
    }

    public SessionImplementor session() {
        return entityManager().unwrap(SessionImplementor.class);
    }

    public <R> R withinTimeout(Supplier<R> work) {
        return timer().limiting(settings.timeoutSeconds(), work);
    }

    /** Runs statements that the request has no say in, such as those that load related rows. */
    public <R> R loading(Supplier<R> work) {
        try {
            return withinTimeout(work);
        } catch (PersistenceException failure) {
            throw new FailureTranslator(this).ofLoading(failure);
        }
    }

    StatementTimer timer() {
        if (timer == null) {
            timer = StatementTimer.of(session());
        }
        return timer;
    }

    /** Tells whether anything may hide some rows of a table. */
    public boolean hidesRowsOf(Table table) {
        return settings.visibility().restricts(table)
                || hibernateHidesRowsOf(table)
                || !filteredSubclassesOf(table).isEmpty();
    }

    /** A statement that the application runs may run with any of the persistence unit's filters enabled. */
    public boolean hibernateHidesRowsOf(Table table) {
        if (table.entityClass() == null || table.isRestrictedByMapping()) {
            return table.isRestrictedByMapping();
        }
        return runsStatements ? table.isFiltered(session().getLoadQueryInfluencers()) : unit.definesFilters();
    }

    /** Returns the subclasses that may have a filter of their own, which Hibernate ignores in a query for the table. */
    public List<Table> filteredSubclassesOf(Table table) {
        if (runsStatements) {
            return table.subclassesWithOwnFilters(session().getLoadQueryInfluencers());
        }
        return unit.definesFilters() ? table.subclasses() : List.of();
    }

    /** Tells whether a table's id is text in Java but of a type that the database will not compare with text. */
    public boolean hasCastId(Table table) {
        String id = table.simpleId();
        if (id == null
                || !database.has(DatabaseTrait.COMPARES_TEXT_ONLY_WITH_TEXT)
                || !table.column(id).isText()) {
            return false;
        }
        ColumnType type = typeOf(table.column(id));
        return type.is(ColumnType.Family.UUID)
                || type.is(ColumnType.Family.OTHER)
                || type.is(ColumnType.Family.DECIMAL);
    }

    /** Refuses a test on some rows if an enabled Hibernate filter would make it give wrong ones. */
    public void requireTestable(Table table, @Nullable MappedRelation reachedBy) {
        if (runsStatements && session().getLoadQueryInfluencers().hasEnabledFilters()) {
            try {
                table.requireCombinableFilters(session().getLoadQueryInfluencers());
                if (reachedBy != null) {
                    reachedBy.requireCombinableFilters(session().getLoadQueryInfluencers());
                }
            } catch (DatabaseRefusal refusal) {
                throw refuse("this request", refusal);
            }
        }
    }

    /** Tells whether a formula or a converter may make a value of the nulls of an outer join that found no row. */
    public boolean hasValueWithoutRow(Field<?, ?> field, Table table) {
        if (table.findMapTable(field) != null) {
            return false;
        }
        Column column = table.column(field.attribute());
        return column.isDerived()
                || unit.conversion(field.type(), column).specialValues().shownForNull() != null;
    }

    /** A column that the database would not describe is asked about again by the next call. */
    public ColumnType typeOf(Column column) {
        ColumnType type = column.realType();
        if (type == null && !undescribed.contains(column)) {
            type = withSession(call -> new TypeProbe(call).describe(column.emptySelect()));
            if (type == null) {
                undescribed.add(column);
            } else {
                column.rememberType(type);
            }
        }
        return type == null ? ColumnType.AS_MAPPED : type;
    }

    /** A tenant may have a database of its own, so the functions are sought on the call's own connection. */
    private @Nullable String h2Qualifier() {
        if (h2Qualifier == null && entityManager == null) {
            h2Qualifier = unit.databases().h2Qualifier();
        }
        if (h2Qualifier == null) {
            h2Qualifier = withSession(call -> {
                String found = call.session().doReturningWork(H2Aliases::qualifier);
                return found != null
                        ? found
                        : DatabaseRecognizer.declareH2Functions(call.session().getJdbcConnectionAccess());
            });
        }
        return h2Qualifier;
    }

    private <R> @Nullable R withSession(Function<CallContext, @Nullable R> work) {
        if (entityManager != null) {
            return work.apply(this);
        }
        try (EntityManager own = unit.factory().createEntityManager()) {
            return work.apply(running(unit, settings, query, own));
        }
    }
}
