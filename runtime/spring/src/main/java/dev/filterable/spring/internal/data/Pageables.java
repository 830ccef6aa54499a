package dev.filterable.spring.internal.data;

import dev.filterable.Access;
import dev.filterable.AttributePaths;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.ResultPage;
import dev.filterable.Schema;
import dev.filterable.Trait;
import dev.filterable.ValueType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;

/** Converts a query's page and order to Spring Data's, and back. A {@link Sort} names the entity's attributes. */
public final class Pageables {
    private Pageables() {}

    public static Pageable of(long offset, int limit, Sort sort) {
        // Spring Data adds one to the number to see whether a page is the last.
        int number = (int) Math.min(offset / limit, Integer.MAX_VALUE - 1);
        return offset % limit == 0
                ? PageRequest.of(number, limit, sort)
                : new OffsetPageRequest(number, offset, limit, sort);
    }

    /** Returns the page that a result holds, with the order that was asked for. */
    public static Pageable of(ResultPage<?> page) {
        return of(page.offset(), page.query().paging().limit(), sortOf(page.query()));
    }

    public static Paging pagingOf(Pageable pageable) {
        return pageable.isPaged() ? Paging.of(pageable.getOffset(), pageable.getPageSize()) : Paging.ALL;
    }

    /** Returns the order that a query asks for, without the key that breaks ties. */
    public static Sort sortOf(ListQuery<?> query) {
        return Sort.by(query.order().stream().map(Pageables::orderOf).toList());
    }

    public static Sort.Order orderOf(dev.filterable.Sort<?> key) {
        String path = AttributePaths.of(key);
        Sort.Order order = key.descending() ? Sort.Order.desc(path) : Sort.Order.asc(path);
        // A derived query fails if it is told to ignore the case of anything but a string, such as an enum.
        ValueType<?> type = key.field().type();
        boolean isString = type.kind() == Kind.TEXT && type.standardText() == null && !type.isConverted();
        return isString && key.basis() == dev.filterable.Sort.Basis.LOWER_CASE ? order.ignoreCase() : order;
    }

    /**
     * Returns a sort with the rows' key at its end. An empty one stays empty: a {@code Page} shows whether it was sorted,
     * and a repository keeps the order of {@code JpaLists.specification} only if it is given no sort.
     */
    public static Sort withTieBreak(Sort sort, Schema<?> schema) {
        Sort total = sort;
        for (Field<?, ?> key : schema.fields(Trait.KEY)) {
            boolean isNamed = sort.stream()
                    .anyMatch(order -> order.getProperty().equals(key.attribute()) && !order.isIgnoreCase());
            if (sort.isSorted() && !isNamed) {
                total = total.and(Sort.by(key.attribute()));
            }
        }
        return total;
    }

    /** Returns a sort as order keys, or null unless a visible and sortable member stands for each of its attributes. */
    public static <T> @Nullable List<dev.filterable.Sort<T>> keysOf(Sort sort, Schema<T> schema, Access access) {
        List<dev.filterable.Sort<T>> keys = new ArrayList<>();
        for (Sort.Order order : sort) {
            dev.filterable.Sort<T> key = AttributePaths.orderKey(
                    schema, order.getProperty(), order.isDescending(), order.isIgnoreCase(), access);
            if (key == null) {
                return null;
            }
            keys.add(key);
        }
        return keys;
    }
}
