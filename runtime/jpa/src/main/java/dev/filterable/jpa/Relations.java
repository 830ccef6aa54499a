package dev.filterable.jpa;

import dev.filterable.Field;
import dev.filterable.ListQuery;
import dev.filterable.RelatedRows;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.jpa.internal.mapping.Link;
import dev.filterable.jpa.internal.mapping.Table;
import dev.filterable.jpa.internal.mapping.Tables;
import dev.filterable.jpa.internal.sql.Draft;
import dev.filterable.rest.Envelope;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.Root;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.collection.spi.PersistentBag;
import org.jspecify.annotations.Nullable;

/**
 * Loads what an envelope will read of a page, so that rendering needs no open session and no statement for each row,
 * and notes which of the related rows are hidden. To-one relations come with the page. Each to-many relation takes one
 * statement for a batch of rows, and each relation that may lead to hidden rows takes another.
 */
final class Relations<T> {
    private static final int SMALLEST_BATCH = 32;

    private final Call call;
    private final ListQuery<T> query;
    private final Table table;
    private final Fetching fetching;
    private final Loader loader;
    private final List<Relation<T, ?>> read;
    private final List<Link> joined;
    private final boolean withCare;
    private final ShownRows shown = new ShownRows();

    Relations(Call call, ListQuery<T> query) {
        this.call = call;
        this.query = query;
        this.table = call.unit().tables().of(query.schema().rowType());
        this.fetching = new Fetching(call);
        this.loader = new Loader(call, fetching);
        // Whether a row is hidden can be asked only now, so such relations are loaded even where the others are not.
        this.read = Envelope.relationsRead(query).stream()
                .filter(relation -> call.settings().loadsRelations() || mayShowHiddenRows(relation))
                .toList();
        this.joined = fetching.joinable(read.stream()
                .flatMap(relation -> Stream.ofNullable(table.findLink(relation.attribute())))
                .toList());
        this.withCare =
                fetching.needsCare(table) || joined.stream().anyMatch(link -> fetching.needsCare(link.target()));
    }

    private <R> boolean mayShowHiddenRows(Relation<T, R> relation) {
        return hidesRowsOf(relation.target())
                || Envelope.relationsRead(query, relation).stream().anyMatch(onward -> hidesRowsOf(onward.target()));
    }

    private boolean hidesRowsOf(Schema<?> schema) {
        Tables tables = call.unit().tables();
        return tables.has(schema.rowType()) && call.hidesRowsOf(tables.of(schema.rowType()));
    }

    RelatedRows shown() {
        return shown;
    }

    /** Tells whether the page's statement gets a fetch graph, with which Hibernate caches no plan. */
    boolean isReadWithCare() {
        return withCare;
    }

    void fetchToOne(Root<T> root, Draft draft) {
        draft.note(joined);
        if (withCare) {
            fetching.joinWithCare(root, table, joined);
        } else {
            joined.forEach(link -> Fetching.join(root, link));
        }
    }

    TypedQuery<T> configure(TypedQuery<T> page) {
        return withCare ? fetching.withoutEagerLoading(page, query.schema().rowType()) : page;
    }

    /**
     * Reads a page and loads its relations. The batch size is set first, so that it also covers eager relations.
     *
     * @param fetched the paths of attributes that the application's conditions asked to fetch
     */
    List<T> loadedWith(Supplier<List<T>> page, List<List<String>> fetched) {
        Session session = call.session();
        int applicationsBatchSize = session.getFetchBatchSize();
        session.setFetchBatchSize((int) Math.max(
                SMALLEST_BATCH, Math.min(Loader.LARGEST_BATCH, query.paging().limit() + 1L)));
        try {
            List<T> rows = page.get().stream().map(ShownRows::withoutProxy).toList();
            return new Statements(call).load(() -> {
                loadAll(rows, fetched);
                return rows;
            });
        } finally {
            session.setFetchBatchSize(applicationsBatchSize);
        }
    }

    private void loadAll(List<T> rows, List<List<String>> fetched) {
        loader.forgetSubselects(table, rows);
        for (Link link : joined) {
            if (fetching.usesSubselects(link.target())) {
                loader.forgetSubselects(link.target(), Loader.loaded(link, rows));
            }
        }
        if (withCare) {
            loader.complete(table, rows);
            joined.forEach(link -> loader.complete(link.target(), Loader.loaded(link, rows)));
        }
        fetched.forEach(path -> loadPath(table, path, rows));
        read.forEach(relation -> loadWithOnward(relation, rows));
    }

    private void loadPath(Table owner, List<String> path, List<?> rows) {
        for (int length = 1; length <= path.size(); length++) {
            Link link = owner.findLink(String.join(".", path.subList(0, length)));
            if (link != null) {
                loadPath(link.target(), path.subList(length, path.size()), loader.load(owner, link, rows));
                return;
            }
        }
    }

    private <R> void loadWithOnward(Relation<T, R> relation, List<T> rows) {
        List<R> related = load(table, relation, rows);
        Link link = table.findLink(relation.attribute());
        for (Relation<R, ?> onward : Envelope.relationsRead(query, relation)) {
            // Only a key is shown of these rows. A proxy knows its id, but no other key, nor whether its row is hidden.
            if (hidesRowsOf(onward.target()) || !isKeyedById(onward.target())) {
                load(link == null ? null : link.target(), onward, related);
            }
        }
    }

    /** Returns the visible related rows. The owners have no table if they came from a getter that JPA does not map. */
    private <O, R> List<R> load(@Nullable Table ownerTable, Relation<O, R> relation, List<O> owners) {
        Link link = ownerTable == null ? null : ownerTable.findLink(relation.attribute());
        boolean hidesRows = hidesRowsOf(relation.target());
        // Asking which rows are visible loads them too, and one statement does for a to-one relation.
        if (ownerTable != null && link != null && (link.isCollection() || !hidesRows)) {
            loader.load(ownerTable, link, owners);
        }
        List<R> related = new ArrayList<>();
        for (O owner : owners) {
            if (relation instanceof ToMany<O, R> toMany) {
                Iterable<? extends R> rows = toMany.related(owner);
                rows.forEach(row -> Stream.ofNullable(row).forEach(related::add));
                if (link != null && link.isUnordered() && hasAccidentalOrder(rows, hidesRows)) {
                    shown.sortByKey(relation);
                }
            } else {
                Stream.ofNullable(((ToOne<O, R>) relation).related(owner)).forEach(related::add);
            }
        }
        return hidesRows
                ? visibleAmong(relation.target(), related)
                : related.stream().map(ShownRows::withoutProxy).toList();
    }

    /** A getter that returns a list or an ordered set of its own may have sorted it. */
    private static boolean hasAccidentalOrder(Iterable<?> rows, boolean hidesRows) {
        return rows instanceof Set
                ? !(rows instanceof SortedSet || rows instanceof LinkedHashSet)
                : hidesRows && rows instanceof PersistentBag;
    }

    private <R> List<R> visibleAmong(Schema<R> schema, List<R> related) {
        Set<Object> visible = loader.visibleAmong(call.unit().tables().of(schema.rowType()), related);
        List<R> kept = new ArrayList<>();
        for (R row : related) {
            if (Hibernate.isInitialized(row) && visible.contains(Hibernate.unproxy(row))) {
                kept.add(ShownRows.withoutProxy(row));
            } else {
                shown.hide(row);
            }
        }
        return kept;
    }

    private boolean isKeyedById(Schema<?> schema) {
        Tables tables = call.unit().tables();
        Field<?, ?> key = schema.field(Trait.KEY);
        return key == null
                || !tables.has(schema.rowType())
                || key.attribute().equals(tables.of(schema.rowType()).simpleId());
    }
}
