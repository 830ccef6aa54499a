package dev.filterable.jpa.internal.query;

import dev.filterable.Counting;
import dev.filterable.Filter;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.RelatedRows;
import dev.filterable.ResultPage;
import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.context.Visibility;
import dev.filterable.jpa.internal.criteria.CriteriaRow;
import dev.filterable.jpa.internal.criteria.ExpressionBuilder;
import dev.filterable.jpa.internal.criteria.FilterTranslator;
import dev.filterable.jpa.internal.criteria.OrderTranslator;
import dev.filterable.jpa.internal.criteria.SelectLists;
import dev.filterable.jpa.internal.criteria.VisibilityPredicates.Placement;
import dev.filterable.jpa.internal.execution.StatementRunner;
import dev.filterable.jpa.internal.loading.PageLoader;
import dev.filterable.jpa.internal.mapping.Tables;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import dev.filterable.jpa.internal.sql.DatabaseTrait;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.util.List;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.hibernate.query.criteria.JpaCriteriaQuery;

/** Answers one query with two statements at most: its page, and its totals unless the page itself tells them. */
public final class PageStatements<S, T> {
    private final CallContext call;
    private final StatementRunner statements;
    private final HibernateCriteriaBuilder builder;
    private final Visibility ofListedRows;
    private final ListQuery<T> query;
    private final Class<?> entity;
    private final PageLoader<S, T> loader;

    /** The application's conditions go straight into the statement, until one is seen to repeat rows there. */
    private Placement placement = Placement.INLINE;

    private record Totals(long matches, long collection) {}

    public PageStatements(CallContext call, Visibility ofListedRows, ListQuery<T> query, PageLoader<S, T> loader) {
        this.call = call;
        this.statements = new StatementRunner(call);
        this.builder = call.unit().builder();
        this.ofListedRows = ofListedRows;
        this.query = query;
        this.entity = Tables.entityOf(query.schema());
        this.loader = loader;
    }

    public ResultPage<T> page() {
        ResultPage<T> page = rowsAndTotals();
        RelatedRows shown = loader.shown();
        return shown == null ? page : page.withRelatedRows(shown);
    }

    private ResultPage<T> rowsAndTotals() {
        Paging paging = query.paging();
        if (paging.mode() == Paging.Mode.LAST || paging.offset() > Integer.MAX_VALUE) {
            return countedFirst();
        }
        if (query.counting() == Counting.NONE) {
            int oneMore = paging.limit() == Integer.MAX_VALUE ? paging.limit() : paging.limit() + 1;
            List<T> rows = rows(paging.offset(), oneMore);
            boolean hasNext = rows.size() > paging.limit();
            return ResultPage.uncounted(query, hasNext ? rows.subList(0, paging.limit()) : rows, hasNext);
        }
        List<T> rows = rows(paging.offset(), paging.limit());
        boolean endsHere = rows.size() < paging.limit() && (!rows.isEmpty() || paging.offset() == 0);
        if (!endsHere) {
            return counted(rows, totals());
        }
        long matches = paging.offset() + rows.size();
        return counted(
                rows,
                new Totals(matches, needsCollectionCount() ? count(query.scope(), Counting.MATCHES).matches : matches));
    }

    private ResultPage<T> countedFirst() {
        Totals totals = totals();
        long offset = query.paging().offsetGiven(totals.matches);
        if (offset >= totals.matches) {
            return counted(List.of(), totals);
        } else if (offset > Integer.MAX_VALUE) {
            throw call.refuse(
                    "this page", DatabaseRefusal.tooExpensive("JPA skips " + Integer.MAX_VALUE + " rows at most"));
        }
        return counted(rows(offset, query.paging().limit()), totals);
    }

    private ResultPage<T> counted(List<T> rows, Totals totals) {
        return query.counting() == Counting.MATCHES_AND_COLLECTION
                ? ResultPage.of(query, rows, totals.matches, totals.collection)
                : ResultPage.of(query, rows, totals.matches);
    }

    private List<T> rows(long offset, int limit) {
        JpaCriteriaQuery<S> criteria = builder.createQuery(loader.selectedType());
        Root<?> root = criteria.from(entity);
        FilterTranslator translator = translator(criteria);
        CriteriaRow row = translator.row(root, criteria);
        criteria.where(where(query.filter(), row, translator));
        if (translator.guards().repeatsRows()) {
            placement = Placement.SUBQUERY;
            return rows(offset, limit);
        }
        criteria.orderBy(new OrderTranslator(call, translator).of(query, row));
        if (offset == 0 && limit < Integer.MAX_VALUE) {
            // With the limit as a parameter, PostgreSQL would plan even the commonest page anew each time.
            criteria.fetch(builder.literal(limit));
        }
        return loader.load(criteria, row, translator, page -> {
            if (offset > 0) {
                page.setFirstResult((int) offset).setMaxResults(limit);
            }
        });
    }

    private boolean needsCollectionCount() {
        return query.counting() == Counting.MATCHES_AND_COLLECTION
                && !query.filter().equals(query.scope());
    }

    private Totals totals() {
        if (needsCollectionCount() && call.database().has(DatabaseTrait.NEEDS_STANDARD_SQL)) {
            // Not every database allows a subquery beside an aggregate.
            return new Totals(
                    count(query.filter(), Counting.MATCHES).matches, count(query.scope(), Counting.MATCHES).matches);
        }
        return count(query.filter(), needsCollectionCount() ? Counting.MATCHES_AND_COLLECTION : Counting.MATCHES);
    }

    private Totals count(Filter<T> filter, Counting counting) {
        CriteriaQuery<Object[]> criteria = builder.createQuery(Object[].class);
        Root<?> root = criteria.from(entity);
        FilterTranslator translator = translator(criteria);
        criteria.where(where(filter, translator.row(root, criteria), translator));
        if (translator.guards().repeatsRows()) {
            placement = Placement.SUBQUERY;
            return count(filter, counting);
        }
        SelectLists.add(criteria, builder.count());
        if (counting == Counting.MATCHES_AND_COLLECTION) {
            SelectLists.add(criteria, collectionCount(translator, criteria));
        }
        Object[] counts = statements
                .run(statements.prepare(criteria, translator), translator.cost())
                .get(0);
        return new Totals((Long) counts[0], (Long) counts[counts.length - 1]);
    }

    private Subquery<Long> collectionCount(FilterTranslator translator, CriteriaQuery<?> criteria) {
        Subquery<Long> all = criteria.subquery(Long.class);
        CriteriaRow row = translator.row(all.from(entity), all);
        return all.select(builder.count()).where(where(query.scope(), row, translator));
    }

    private FilterTranslator translator(CriteriaQuery<?> criteria) {
        return new FilterTranslator(call, criteria, ExpressionBuilder.withParameters(call));
    }

    private Predicate[] where(Filter<T> filter, CriteriaRow row, FilterTranslator translator) {
        List<Predicate> all = translator.guards().ofListed(ofListedRows, row, placement);
        if (!(filter instanceof Filter.Constant<T> constant && constant.value())) {
            all.add(translator.where(translator.onEntity(query.schema(), filter, row), row));
        }
        if (!all.isEmpty()) {
            call.requireTestable(row.table(), null);
        }
        return all.toArray(Predicate[]::new);
    }
}
