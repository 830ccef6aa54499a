package dev.filterable.jpa.internal.loading;

import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.criteria.CriteriaRow;
import dev.filterable.jpa.internal.criteria.ExpressionBuilder;
import dev.filterable.jpa.internal.criteria.StatementCost;
import dev.filterable.jpa.internal.criteria.VisibilityPredicates;
import dev.filterable.jpa.internal.execution.StatementRunner;
import dev.filterable.jpa.internal.mapping.MappedRelation;
import dev.filterable.jpa.internal.mapping.Table;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.FetchParent;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hibernate.Hibernate;
import org.hibernate.engine.spi.SessionImplementor;
import org.jspecify.annotations.Nullable;

/** Loads the relations of rows that are in the session, many rows to a statement, and finds out which are visible. */
final class BatchLoader {
    static final int LARGEST_BATCH = 1024;

    private final CallContext call;
    private final SessionImplementor session;
    private final FetchPlanner planner;
    private final Set<Object> completed = identitySet();

    /** Which of the rows that are asked for a statement returns. */
    private enum Scope {
        /** All but those that Hibernate hides. */
        LOADABLE,
        /** Only those that the application's conditions do not hide either. */
        VISIBLE
    }

    BatchLoader(CallContext call, FetchPlanner planner) {
        this.call = call;
        this.session = call.session();
        this.planner = planner;
    }

    /** Returns how many ids one statement lists. Half of the parameters are left to the application's conditions. */
    static int batchSize(CallContext call, Table table) {
        int idColumns = table.persister().getIdentifierMapping().getJdbcTypeCount();
        return Math.max(1, Math.min(LARGEST_BATCH, call.database().mostParameters() / 2 / idColumns));
    }

    static Set<Object> identitySet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }

    /** Loads a relation of some rows, and returns the related rows that exist. */
    List<Object> load(Table table, MappedRelation link, List<?> owners) {
        return load(table, link, owners, /* joinsCollection= */ call.hasCastId(table));
    }

    /** Loads a relation in a statement that also joins what is eager in its rows, whatever batch size it is mapped with. */
    List<Object> loadInOneStatement(Table table, MappedRelation link, List<?> owners) {
        return load(table, link, owners, /* joinsCollection= */ true);
    }

    private List<Object> load(Table table, MappedRelation link, List<?> owners, boolean joinsCollection) {
        List<Object> waiting = new ArrayList<>();
        for (Object owner : owners) {
            Object value = link.valueOn(owner);
            if (!Hibernate.isInitialized(value)) {
                waiting.add(link.isCollection() ? owner : value);
            }
        }
        boolean needsOwnStatement = planner.needsCare(link.target());
        if (link.isCollection() && (needsOwnStatement || joinsCollection)) {
            select(table, waiting, link, Scope.LOADABLE);
        } else if (link.isCollection()) {
            waiting.forEach(owner -> Hibernate.initialize(link.valueOn(owner)));
        } else {
            // Initializing the proxies would fail for a hidden row, and would follow a small @BatchSize.
            select(link.target(), waiting, null, Scope.LOADABLE);
        }
        List<Object> related = loaded(link, owners);
        if (needsOwnStatement) {
            complete(link.target(), related);
        }
        return related;
    }

    /** Returns the related rows that are loaded, each once and without its proxy. */
    static List<Object> loaded(MappedRelation link, List<?> owners) {
        Set<Object> seen = identitySet();
        List<Object> related = new ArrayList<>();
        for (Object owner : owners) {
            for (Object row : rowsIn(link.valueOn(owner), link)) {
                if (row != null && Hibernate.isInitialized(row) && seen.add(Hibernate.unproxy(row))) {
                    related.add(Hibernate.unproxy(row));
                }
            }
        }
        return related;
    }

    private static Collection<?> rowsIn(@Nullable Object value, MappedRelation link) {
        if (value == null || !Hibernate.isInitialized(value)) {
            return List.of();
        } else if (!link.isCollection()) {
            return List.of(value);
        } else if (value instanceof Map<?, ?> map) {
            return map.values();
        } else if (value instanceof Object[] array) {
            return Arrays.asList(array);
        }
        return value instanceof Collection<?> rows ? rows : List.of();
    }

    /** Loads the eager relations of rows that were read {@link FetchPlanner#needsCare with care}. */
    void complete(Table table, List<?> rows) {
        Map<Table, List<Object>> byClass = new LinkedHashMap<>();
        for (Object row : rows) {
            if (completed.add(row)) {
                Table own = table.entityClass() == null
                        ? table
                        : call.unit().tables().of(Hibernate.getClass(row));
                byClass.computeIfAbsent(own, key -> new ArrayList<>()).add(row);
            }
        }
        byClass.forEach((own, group) -> {
            forgetSubselects(own, group);
            own.eagerLinks().forEach(link -> complete(link.target(), load(own, link, group)));
        });
    }

    /**
     * Keeps Hibernate from loading these rows' collections by running the page's statement again as a subquery. That
     * copy would lack the page's limit, and the common table expression of a tree.
     */
    void forgetSubselects(Table table, List<?> rows) {
        if (table.entityClass() != null && planner.usesSubselects(table)) {
            for (Object row : rows) {
                session.getPersistenceContextInternal()
                        .getBatchFetchQueue()
                        .removeSubselect(session.generateEntityKey(idOf(row), table.persister()));
            }
        }
    }

    /** Returns those of some rows or proxies that the caller may see, loaded and without their proxies. */
    Set<Object> visibleAmong(Table table, List<?> rows) {
        List<Object> found = select(table, rows, null, Scope.VISIBLE);
        if (planner.needsCare(table)) {
            complete(table, found);
        }
        Set<Object> visible = identitySet();
        visible.addAll(found);
        return visible;
    }

    /**
     * Reads rows by their ids.
     *
     * @param collection a collection of theirs to load
     */
    private List<Object> select(Table table, List<?> rows, @Nullable MappedRelation collection, Scope scope) {
        Map<Object, Object> keysById = new LinkedHashMap<>();
        for (Object row : rows) {
            Object id = idOf(row);
            keysById.putIfAbsent(id, table.simpleId() == null ? row : id);
        }
        List<Object> keys = new ArrayList<>(keysById.values());
        List<Object> found = new ArrayList<>();
        int batchSize = batchSize(call, table);
        for (int start = 0; start < keys.size(); start += batchSize) {
            List<Object> batch = keys.subList(start, Math.min(keys.size(), start + batchSize));
            statement(table, batch, collection, scope)
                    .getResultList()
                    .forEach(row -> found.add(Hibernate.unproxy(row)));
        }
        return found;
    }

    private TypedQuery<?> statement(Table table, List<Object> keys, @Nullable MappedRelation collection, Scope scope) {
        call.requireTestable(table, collection);
        Class<?> entity = Objects.requireNonNull(table.entityClass());
        CriteriaQuery<?> criteria = call.unit().builder().createQuery(entity);
        Root<?> root = criteria.from(entity);
        ExpressionBuilder expressions = ExpressionBuilder.withValues(call);
        CriteriaRow row = new CriteriaRow(root, table, criteria);
        List<Predicate> all = scope == Scope.VISIBLE
                ? new VisibilityPredicates(call, criteria, expressions, StatementCost.unlimited(call)).of(row)
                : new ArrayList<>();
        all.add(new KeyPredicates(call, expressions).hasKey(row, keys));
        criteria.where(all.toArray(Predicate[]::new));
        FetchParent<?, ?> loading = collection == null ? root : FetchPlanner.join(root, collection);
        Table loadedTable = collection == null ? table : collection.target();
        boolean withCare = planner.needsCare(loadedTable);
        if (withCare) {
            planner.joinWithCare(loading, loadedTable, List.of());
        } else {
            planner.joinEager(loading, loadedTable, List.of());
        }
        TypedQuery<?> query = new StatementRunner(call).prepareUncached(criteria, expressions);
        return withCare ? planner.withoutEagerLoading(query, entity) : query;
    }

    Object idOf(Object row) {
        return call.unit().factory().getPersistenceUnitUtil().getIdentifier(row);
    }
}
