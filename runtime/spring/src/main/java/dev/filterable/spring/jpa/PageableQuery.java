package dev.filterable.spring.jpa;

import dev.filterable.Access;
import dev.filterable.Counting;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.Problem;
import dev.filterable.ResultPage;
import dev.filterable.Schema;
import dev.filterable.Settings;
import dev.filterable.jpa.JpaBackEnd;
import dev.filterable.spring.internal.data.Pageables;
import dev.filterable.web.EndpointRequest;
import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.SliceImpl;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.repository.query.QueryUtils;

/**
 * A query with the page and the order of a {@code Pageable}.
 *
 * @param ownOrder the order, if it is one of the application's own that the query cannot express; otherwise unsorted
 * @param shown what the resulting page says it is
 */
record PageableQuery<T>(ListQuery<T> query, Sort ownOrder, Pageable shown) {
    static <T> PageableQuery<T> of(ListQuery<T> query, Pageable pageable) {
        Paging asked = Pageables.pagingOf(pageable);
        boolean samePage = asked.offset() == query.paging().offset()
                && asked.limit() == query.paging().limit();
        // The query's own paging knows whether its dialect answers a page past the end with a 404.
        ListQuery<T> paged = samePage && query.paging().mode() != Paging.Mode.LAST ? query : query.withPaging(asked);
        Sort sort = pageable.getSort();
        Sort ofQuery = Pageables.sortOf(query);
        if (sort.isUnsorted()) {
            return new PageableQuery<>(paged, sort, pageable);
        } else if (sort.equals(Pageables.withTieBreak(ofQuery, query.schema()))) {
            Pageable withoutTieBreak = pageable instanceof PageRequest request ? request.withSort(ofQuery) : pageable;
            return new PageableQuery<>(paged, Sort.unsorted(), withoutTieBreak);
        }
        refuseUncheckedNames(query, sort);
        List<dev.filterable.Sort<T>> keys = Pageables.keysOf(sort, query.schema(), Access.all());
        return keys != null && sort.stream().allMatch(order -> order.getNullHandling() == Sort.NullHandling.NATIVE)
                ? new PageableQuery<>(paged.withOrder(keys), Sort.unsorted(), pageable)
                : new PageableQuery<>(paged.withOrder(List.of()), sort, pageable);
    }

    /** Spring Data's own resolver may have made the sort. The caller can then have named any attribute in it. */
    private static void refuseUncheckedNames(ListQuery<?> query, Sort sort) {
        ListQuery.Source source = query.source();
        if (source == null) {
            return;
        }
        EndpointRequest.of("GET", "", "", source.rawQuery()).parameters().forEach((parameter, values) -> {
            if (!mayHoldSort(parameter, query.schema(), source.context().settings())) {
                return;
            }
            for (Sort.Order order : sort) {
                boolean isCallers = values.stream()
                        .anyMatch(value -> List.of(value.split(",", -1)).contains(order.getProperty()));
                if (isCallers
                        && Pageables.keysOf(
                                        Sort.by(order),
                                        query.schema(),
                                        source.context().access())
                                == null) {
                    throw query.invalid(List.of(new Problem(
                            Problem.Code.INVALID_ORDER_FIELD,
                            parameter,
                            "Rows cannot be ordered by one of these names. Name a field that the rows show.")));
                }
            }
        });
    }

    private static boolean mayHoldSort(String parameter, Schema<?> schema, Settings settings) {
        return parameter.endsWith("sort")
                || schema.ownParameters().contains(parameter)
                || settings.ownParameters().contains(parameter);
    }

    /** Makes a back end order and load rows as a repository does. */
    JpaBackEnd asRepository(JpaBackEnd backEnd) {
        return backEnd.withoutRelations()
                .withColumnOrder((row, builder) -> QueryUtils.toOrders(ownOrder, row, builder));
    }

    ListQuery<T> counted() {
        return query.withCounting(Counting.MATCHES);
    }

    ListQuery<T> uncounted() {
        return query.withCounting(Counting.NONE);
    }

    Page<T> page(ResultPage<T> result) {
        return new PageImpl<>(result.rows(), shown, result.total());
    }

    Slice<T> slice(ResultPage<T> result) {
        return new SliceImpl<>(result.rows(), shown, result.hasNext());
    }
}
