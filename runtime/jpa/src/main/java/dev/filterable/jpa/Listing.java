package dev.filterable.jpa;

import dev.filterable.Counting;
import dev.filterable.Filter;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.ResultPage;
import dev.filterable.jpa.internal.sql.Draft;
import dev.filterable.jpa.internal.sql.Refusal;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.util.List;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.hibernate.query.criteria.JpaCriteriaQuery;

/** Answers one query with two statements at most: its page, and its totals unless the page itself tells them. */
final class Listing<T> {
    private final Call call;
    private final Statements statements;
    private final HibernateCriteriaBuilder builder;
    private final Visibility ofListedRows;
    private final ListQuery<T> query;

    /** The application's conditions go straight into the statement, until one is seen to repeat rows there. */
    private boolean inline = true;

    private record Totals(long matches, long collection) {}

    Listing(Call call, Visibility ofListedRows, ListQuery<T> query) {
        this.call = call;
        this.statements = new Statements(call);
        this.builder = call.unit().builder();
        this.ofListedRows = ofListedRows;
        this.query = query;
    }

    ResultPage<T> page() {
        Relations<T> relations = new Relations<>(call, query);
        return page(relations).withRelatedRows(relations.shown());
    }

    private ResultPage<T> page(Relations<T> relations) {
        Paging paging = query.paging();
        if (paging.mode() == Paging.Mode.LAST || paging.offset() > Integer.MAX_VALUE) {
            return countedFirst(relations);
        }
        if (query.counting() == Counting.NONE) {
            int oneMore = paging.limit() == Integer.MAX_VALUE ? paging.limit() : paging.limit() + 1;
            List<T> rows = rows(relations, paging.offset(), oneMore);
            boolean hasNext = rows.size() > paging.limit();
            return ResultPage.uncounted(query, hasNext ? rows.subList(0, paging.limit()) : rows, hasNext);
        }
        List<T> rows = rows(relations, paging.offset(), paging.limit());
        boolean endsHere = rows.size() < paging.limit() && (!rows.isEmpty() || paging.offset() == 0);
        if (!endsHere) {
            return counted(rows, totals());
        }
        long matches = paging.offset() + rows.size();
        return counted(
                rows, new Totals(matches, needsCollectionCount() ? count(query.scope(), false).matches : matches));
    }

    private ResultPage<T> countedFirst(Relations<T> relations) {
        Totals totals = totals();
        long offset = query.paging().offsetGiven(totals.matches);
        if (offset >= totals.matches) {
            return counted(List.of(), totals);
        } else if (offset > Integer.MAX_VALUE) {
            throw Refusal.tooExpensive("JPA skips " + Integer.MAX_VALUE + " rows at most")
                    .of("this page", call.dialect());
        }
        return counted(rows(relations, offset, query.paging().limit()), totals);
    }

    private ResultPage<T> counted(List<T> rows, Totals totals) {
        return query.counting() == Counting.MATCHES_AND_COLLECTION
                ? ResultPage.of(query, rows, totals.matches, totals.collection)
                : ResultPage.of(query, rows, totals.matches);
    }

    private List<T> rows(Relations<T> relations, long offset, int limit) {
        JpaCriteriaQuery<T> criteria = builder.createQuery(query.schema().rowType());
        Root<T> root = criteria.from(query.schema().rowType());
        Translation translation = translation(criteria);
        Row row = translation.row(root, criteria);
        criteria.where(where(query.filter(), row, translation)).select(root);
        if (translation.guards().repeatsRows()) {
            inline = false;
            return rows(relations, offset, limit);
        }
        criteria.orderBy(new Ordering(call, translation).of(query, row));
        relations.fetchToOne(root, translation.draft());
        if (offset == 0 && limit < Integer.MAX_VALUE) {
            // With the limit as a parameter, PostgreSQL would plan even the commonest page anew each time.
            translation.draft().note(limit);
            criteria.fetch(builder.literal(limit));
        }
        TypedQuery<T> page =
                relations.configure(statements.prepare(criteria, translation, !relations.isReadWithCare()));
        if (offset > 0) {
            page.setFirstResult((int) offset).setMaxResults(limit);
        }
        return relations.loadedWith(
                () -> statements.run(page, translation.cost()),
                translation.guards().fetched());
    }

    private boolean needsCollectionCount() {
        return query.counting() == Counting.MATCHES_AND_COLLECTION
                && !query.filter().equals(query.scope());
    }

    private Totals totals() {
        return count(query.filter(), needsCollectionCount());
    }

    private Totals count(Filter<T> filter, boolean withCollection) {
        CriteriaQuery<Object[]> criteria = builder.createQuery(Object[].class);
        Root<T> root = criteria.from(query.schema().rowType());
        Translation translation = translation(criteria);
        criteria.where(where(filter, translation.row(root, criteria), translation));
        if (translation.guards().repeatsRows()) {
            inline = false;
            return count(filter, withCollection);
        }
        criteria.select(
                withCollection
                        ? builder.array(builder.count(), collectionCount(translation, criteria))
                        : builder.array(builder.count()));
        Object[] counts = statements
                .run(statements.prepare(criteria, translation, true), translation.cost())
                .get(0);
        return new Totals((Long) counts[0], (Long) counts[counts.length - 1]);
    }

    private Subquery<Long> collectionCount(Translation translation, CriteriaQuery<?> criteria) {
        Subquery<Long> all = criteria.subquery(Long.class);
        Row row = translation.row(all.from(query.schema().rowType()), all);
        return all.select(builder.count()).where(where(query.scope(), row, translation));
    }

    private Translation translation(CriteriaQuery<?> criteria) {
        return new Translation(call, criteria, Draft.withParameters(builder));
    }

    private Predicate[] where(Filter<T> filter, Row row, Translation translation) {
        List<Predicate> all = translation.guards().ofListed(ofListedRows, row, inline);
        if (!(filter instanceof Filter.Constant<T> constant && constant.value())) {
            all.add(translation.where(filter, row, false));
        }
        if (!all.isEmpty()) {
            call.requireTestable(row.table(), null);
        }
        return all.toArray(Predicate[]::new);
    }
}
