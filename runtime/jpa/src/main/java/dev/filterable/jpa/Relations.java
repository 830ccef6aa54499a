package dev.filterable.jpa;

import dev.filterable.Field;
import dev.filterable.ListQuery;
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
import jakarta.persistence.criteria.FetchParent;
import jakarta.persistence.criteria.JoinType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * Loads what an envelope will read of a page, so that rendering needs no open session and no statement for each row.
 * To-one relations come with the page. Each to-many relation takes one statement for a batch of rows.
 */
final class Relations<T> {
    private static final int SMALLEST_BATCH = 32;
    private static final int LARGEST_BATCH = 1024;

    /** The rest is loaded in batches, so that the statement keeps room for the joins of the request. */
    private static final int MOST_FETCH_JOINS = 12;

    private final Statements statements;
    private final List<Relation<T, ?>> read;
    private final int batchSize;

    Relations(Statements statements, ListQuery<T> query, boolean loadsRelations) {
        this.statements = statements;
        this.read = loadsRelations ? Envelope.relationsRead(query) : List.of();
        this.batchSize = (int)
                Math.max(SMALLEST_BATCH, Math.min(LARGEST_BATCH, query.paging().limit() + 1L));
    }

    void fetchToOne(Row row, Draft draft) {
        draft.note(read);
        Table table = row.table();
        int fetched = 0;
        for (Relation<T, ?> relation : read) {
            if (relation instanceof ToOne && table.hasLink(relation.attribute()) && fetched++ < MOST_FETCH_JOINS) {
                fetch(row.from(), table.link(relation.attribute()));
            }
        }
    }

    private static void fetch(FetchParent<?, ?> root, Link link) {
        FetchParent<?, ?> current = root;
        for (String step : link.steps()) {
            current = current.fetch(step, JoinType.LEFT);
        }
    }

    /** The batch size is set before the page is read, so that it also covers relations that are mapped as eager. */
    List<T> loadedWith(Supplier<List<T>> page) {
        Session session = statements.entityManager().unwrap(Session.class);
        int applicationsBatchSize = session.getFetchBatchSize();
        session.setFetchBatchSize(batchSize);
        try {
            List<T> rows = new ArrayList<>(page.get());
            rows.replaceAll(Relations::withoutProxy);
            read.forEach(relation -> load(relation, rows));
            return rows;
        } finally {
            session.setFetchBatchSize(applicationsBatchSize);
        }
    }

    /** A row that the session already knew by reference comes back as that proxy, whose own fields are empty. */
    @SuppressWarnings("unchecked") // A proxy and its target are of one entity.
    private static <R> R withoutProxy(R row) {
        return (R) Hibernate.unproxy(row);
    }

    private <R> void load(Relation<T, R> relation, List<T> rows) {
        List<R> related = new ArrayList<>();
        rows.forEach(row -> loadInto(related, relation, row));
        // An envelope may show the keys that those rows refer to, and a proxy knows only its id.
        for (Relation<R, ?> onward : relation.target().relations()) {
            if (onward instanceof ToOne<R, ?> toOne && !isKeyedById(toOne.target())) {
                related.forEach(row -> Hibernate.initialize(toOne.related(row)));
            }
        }
    }

    private <R> void loadInto(List<R> related, Relation<T, R> relation, T row) {
        if (relation instanceof ToMany<T, R> toMany) {
            // The accessor may wrap the lazy collection, so only reading it is sure to load it.
            toMany.related(row).forEach(each -> add(related, each));
        } else {
            add(related, ((ToOne<T, R>) relation).related(row));
        }
    }

    private static <R> void add(List<R> rows, @Nullable R row) {
        if (row != null) {
            rows.add(withoutProxy(row));
        }
    }

    private boolean isKeyedById(Schema<?> schema) {
        Tables tables = statements.unit().tables();
        Field<?, ?> key = schema.field(Trait.KEY);
        return key == null
                || !tables.has(schema.rowType())
                || key.attribute().equals(tables.of(schema.rowType()).simpleId());
    }
}
