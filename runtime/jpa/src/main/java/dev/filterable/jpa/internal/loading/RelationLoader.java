package dev.filterable.jpa.internal.loading;

import dev.filterable.Field;
import dev.filterable.ListQuery;
import dev.filterable.RelatedRows;
import dev.filterable.Relation;
import dev.filterable.RelationRead;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.criteria.CriteriaRow;
import dev.filterable.jpa.internal.criteria.FilterTranslator;
import dev.filterable.jpa.internal.execution.StatementRunner;
import dev.filterable.jpa.internal.mapping.MappedRelation;
import dev.filterable.jpa.internal.mapping.Table;
import dev.filterable.jpa.internal.mapping.Tables;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Root;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.collection.spi.PersistentBag;
import org.jspecify.annotations.Nullable;

/**
 * Loads what an envelope will read of a page, so that rendering needs no open session and no statement for each row,
 * and notes which of the related rows are hidden. To-one relations come with the page. Each to-many relation takes one
 * statement for a batch of rows, and each relation that may lead to hidden rows takes another. So does each relation
 * that is followed onward from related rows.
 */
public final class RelationLoader<T> implements PageLoader<T, T> {
    private static final int SMALLEST_BATCH = 32;

    private final CallContext call;
    private final ListQuery<T> query;
    private final Table table;
    private final FetchPlanner planner;
    private final BatchLoader loader;
    private final List<RelationRead> read;
    private final List<String> graph;
    private final List<MappedRelation> joined;
    private final boolean withCare;
    private final ShownRows shown = new ShownRows();

    /** The entities and proxies that were found to be visible. */
    private final Set<Object> visible = BatchLoader.identitySet();

    /**
     * The visible rows at the end of a relation.
     *
     * @param table null if they came from a getter that JPA does not map
     */
    private record Reached(@Nullable Table table, List<?> rows, List<RelationRead> onward) {}

    public RelationLoader(CallContext call, ListQuery<T> query) {
        this(call, query, List.of());
    }

    /** Takes paths of attributes to load as if they were in the entity graph. */
    RelationLoader(CallContext call, ListQuery<T> query, Collection<String> furtherPaths) {
        this.call = call;
        this.query = query;
        this.table = call.unit().tables().of(query.schema().rowType());
        this.planner = new FetchPlanner(call);
        this.loader = new BatchLoader(call, planner);
        // Whether a row is hidden can be asked only now, so such relations are loaded even where the others are not.
        this.read = query.relationsRead().stream()
                .filter(each -> call.settings().loadsRelations() || mayShowHiddenRows(table, each))
                .toList();
        call.settings().graph().forEach(path -> GraphLoader.requireMapped(table, path));
        this.graph = Stream.concat(call.settings().graph().stream(), furtherPaths.stream())
                .toList();
        Stream<MappedRelation> inEnvelope = read.stream()
                .flatMap(
                        each -> Stream.ofNullable(table.findLink(each.relation().attribute())));
        this.joined = planner.joinable(Stream.concat(inEnvelope, GraphLoader.firstRelations(table, graph).stream())
                .toList());
        this.withCare = planner.needsCare(table) || joined.stream().anyMatch(link -> planner.needsCare(link.target()));
    }

    private boolean mayShowHiddenRows(@Nullable Table owner, RelationRead read) {
        Table target = targetOf(owner, read.relation());
        return hidesRowsOf(target) || read.onward().stream().anyMatch(onward -> mayShowHiddenRows(target, onward));
    }

    private boolean hidesRowsOf(@Nullable Table target) {
        return target != null && call.hidesRowsOf(target);
    }

    /** A relation may be declared with an interface or a base class, and then only its mapping names the entity. */
    private @Nullable Table targetOf(@Nullable Table owner, Relation<?, ?> relation) {
        Tables tables = call.unit().tables();
        Class<?> rowType = relation.target().rowType();
        if (tables.has(rowType)) {
            return tables.of(rowType);
        }
        MappedRelation link = owner == null ? null : owner.findLink(relation.attribute());
        return link == null ? null : link.target();
    }

    @Override
    public RelatedRows shown() {
        return shown;
    }

    @Override
    public Class<T> selectedType() {
        return query.schema().rowType();
    }

    @Override
    @SuppressWarnings("unchecked") // The statement's root is the listed entity.
    public List<T> load(
            CriteriaQuery<T> criteria, CriteriaRow row, FilterTranslator translator, Consumer<TypedQuery<T>> paging) {
        StatementRunner statements = new StatementRunner(call);
        Root<T> root = (Root<T>) row.from();
        criteria.select(root);
        TypedQuery<T> page;
        if (withCare) {
            planner.joinWithCare(root, table, joined);
            // Hibernate caches no plan for a statement with a fetch graph.
            page = planner.withoutEagerLoading(statements.prepareUncached(criteria, translator), selectedType());
        } else {
            if (graph.isEmpty() && call.settings().loadsRelations()) {
                joined.forEach(link -> FetchPlanner.join(root, link));
            } else {
                // No envelope names the eager relations of rows that the application maps itself.
                planner.joinEager(root, table, joined);
            }
            page = statements.prepare(criteria, translator);
        }
        paging.accept(page);
        return loadedWith(
                () -> statements.run(page, translator.cost()),
                translator.guards().fetched());
    }

    /**
     * Reads a page and loads its relations. The batch size is set first, so that it also covers eager relations.
     *
     * @param fetched the paths of attributes that the application's conditions asked to fetch
     */
    private List<T> loadedWith(Supplier<List<T>> page, List<List<String>> fetched) {
        Session session = call.session();
        int applicationsBatchSize = session.getFetchBatchSize();
        session.setFetchBatchSize((int) Math.max(
                SMALLEST_BATCH,
                Math.min(BatchLoader.LARGEST_BATCH, query.paging().limit() + 1L)));
        try {
            List<T> rows = page.get().stream().map(ShownRows::withoutProxy).toList();
            return call.loading(() -> {
                loadAll(rows, fetched);
                return rows;
            });
        } finally {
            session.setFetchBatchSize(applicationsBatchSize);
        }
    }

    private void loadAll(List<T> rows, List<List<String>> fetched) {
        loader.forgetSubselects(table, rows);
        for (MappedRelation link : joined) {
            if (planner.usesSubselects(link.target())) {
                loader.forgetSubselects(link.target(), BatchLoader.loaded(link, rows));
            }
        }
        if (withCare) {
            loader.complete(table, rows);
            joined.forEach(link -> loader.complete(link.target(), BatchLoader.loaded(link, rows)));
        }
        fetched.forEach(path -> loadPath(table, path, rows));
        loadMapTables(query.schema(), rows);
        List<Reached> reached =
                read.stream().map(each -> follow(table, each, rows)).toList();
        // A page can lead to many more rows than it holds, and an unmapped getter leaves their loading to Hibernate.
        call.session().setFetchBatchSize(BatchLoader.LARGEST_BATCH);
        reached.forEach(this::loadOnward);
        new GraphLoader(call, loader).load(table, graph, rows);
    }

    /** A map of custom fields is a field to the schema, but a lazy collection to Hibernate if it has a table. */
    private void loadMapTables(Schema<?> schema, List<?> rows) {
        Tables tables = call.unit().tables();
        if (call.settings().loadsRelations() && tables.has(schema.rowType())) {
            Table owner = tables.of(schema.rowType());
            for (Field<?, ?> field : schema.fields()) {
                Stream.ofNullable(owner.findMapTable(field)).forEach(map -> loader.load(owner, map, rows));
            }
        }
    }

    private void loadPath(Table owner, List<String> path, List<?> rows) {
        for (int length = 1; length <= path.size(); length++) {
            MappedRelation link = owner.findLink(String.join(".", path.subList(0, length)));
            if (link != null) {
                loadPath(link.target(), path.subList(length, path.size()), loader.load(owner, link, rows));
                return;
            }
        }
    }

    @SuppressWarnings("unchecked") // The owners are rows of the schema that has the relation.
    private Reached follow(@Nullable Table ownerTable, RelationRead read, List<?> owners) {
        Relation<Object, ?> relation = (Relation<Object, ?>) read.relation();
        MappedRelation link = ownerTable == null ? null : ownerTable.findLink(relation.attribute());
        List<?> related = load(ownerTable, relation, (List<Object>) owners);
        if (!read.keyOnly()) {
            loadMapTables(relation.target(), related);
        }
        return new Reached(link == null ? null : link.target(), related, read.onward());
    }

    private void loadOnward(Reached owners) {
        for (RelationRead onward : owners.onward()) {
            // A proxy may know its key, but never whether its row is hidden.
            boolean proxiesSuffice = onward.keyOnly()
                    && !hidesRowsOf(targetOf(owners.table(), onward.relation()))
                    && keysAreKnown(onward.relation(), owners.rows());
            if (!proxiesSuffice) {
                loadOnward(follow(owners.table(), onward, owners.rows()));
            }
        }
    }

    /** Returns the visible related rows. The owners have no table if they came from a getter that JPA does not map. */
    private <O, R> List<R> load(@Nullable Table ownerTable, Relation<O, R> relation, List<O> owners) {
        MappedRelation link = ownerTable == null ? null : ownerTable.findLink(relation.attribute());
        Table target = targetOf(ownerTable, relation);
        boolean hidesRows = hidesRowsOf(target);
        // Asking which rows are visible loads them too, and one statement does for a to-one relation.
        if (ownerTable != null && link != null && (link.isCollection() || !hidesRows)) {
            loader.load(ownerTable, link, owners);
        }
        List<R> related = new ArrayList<>();
        for (O owner : owners) {
            if (relation instanceof ToMany<O, R> toMany) {
                Iterable<? extends R> rows = toMany.related(owner);
                rows.forEach(row -> Stream.ofNullable(row).forEach(related::add));
                if (link != null
                        && (link.isUnorderedMap() || (link.isUnordered() && hasAccidentalOrder(rows, hidesRows)))) {
                    shown.sortByKey(relation);
                }
            } else {
                Stream.ofNullable(((ToOne<O, R>) relation).related(owner)).forEach(related::add);
            }
        }
        return target != null && hidesRows
                ? visibleAmong(target, related)
                : related.stream().map(ShownRows::withoutProxy).toList();
    }

    /** A getter that returns a list or an ordered set of its own may have sorted it. */
    private static boolean hasAccidentalOrder(Iterable<?> rows, boolean hidesRows) {
        return rows instanceof Set
                ? !(rows instanceof SortedSet || rows instanceof LinkedHashSet)
                : hidesRows && rows instanceof PersistentBag;
    }

    /** Asks the database only about rows that no other relation of the page has led to. */
    private <R> List<R> visibleAmong(Table target, List<R> related) {
        List<R> undecided = related.stream()
                .filter(row -> !visible.contains(row) && !shown.hides(row))
                .toList();
        Set<Object> found = loader.visibleAmong(target, undecided);
        for (R row : undecided) {
            if (Hibernate.isInitialized(row) && found.contains(Hibernate.unproxy(row))) {
                visible.add(row);
            } else {
                shown.hide(row);
            }
        }
        return related.stream()
                .filter(visible::contains)
                .map(ShownRows::withoutProxy)
                .toList();
    }

    /**
     * Tells whether the keys of related rows can be read as they are. A proxy answers the getter of its id, but its own
     * fields are empty, so a key that is read from a field needs the loaded row.
     */
    @SuppressWarnings("unchecked") // The owners are rows of the schema that has the relation.
    private <O, R> boolean keysAreKnown(Relation<O, R> relation, List<?> owners) {
        Tables tables = call.unit().tables();
        Schema<R> target = relation.target();
        Field<R, ?> key = target.field(Trait.KEY);
        if (key == null
                || !(relation instanceof ToOne<O, R> toOne)
                || !tables.has(target.rowType())
                || !key.attribute().equals(tables.of(target.rowType()).simpleId())) {
            return false;
        }
        return ((List<O>) owners).stream().map(toOne::related).allMatch(row -> row == null || tellsKey(key, row));
    }

    private <R, V> boolean tellsKey(Field<R, V> key, R row) {
        Object value = key.valueOf(row);
        return Hibernate.isInitialized(row)
                || (value != null && key.type().toJava(value).equals(loader.idOf(row)));
    }
}
