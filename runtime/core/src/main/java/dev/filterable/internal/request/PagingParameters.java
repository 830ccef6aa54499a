package dev.filterable.internal.request;

import dev.filterable.PagingStyle;
import dev.filterable.Settings;
import dev.filterable.SpringDataParameters;
import dev.filterable.internal.util.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names of the parameters that choose a page and its order. A name is null if there is no such parameter.
 *
 * @param offset holds the number of rows to skip
 * @param number holds the number of the page
 * @param firstPage the number of the first page
 * @param size holds the page size
 * @param order those that choose the order
 */
public record PagingParameters(
        @Nullable String offset, @Nullable String number, int firstPage, @Nullable String size, List<String> order) {
    public static final PagingParameters NONE = new PagingParameters(null, null, 0, null, List.of());

    /** Returns Spring Data's parameters if they are in force, and otherwise null. */
    public static @Nullable PagingParameters springData(Settings settings) {
        if (settings.paging() != PagingStyle.SPRING_DATA) {
            return null;
        }
        SpringDataParameters names = settings.springDataParameters();
        return NONE.withNumber(names.page(), names.firstPage())
                .withSize(names.size())
                .withOrder(names.sort());
    }

    /** Tells whether Spring Data's paging is in force and reads this parameter. */
    public static boolean isSpringData(Settings settings, String name) {
        return settings.paging() == PagingStyle.SPRING_DATA
                && settings.springDataParameters().names().contains(name);
    }

    public PagingParameters withOffset(String name) {
        return new PagingParameters(name, number, firstPage, size, order);
    }

    public PagingParameters withNumber(String name, int first) {
        return new PagingParameters(offset, name, first, size, order);
    }

    public PagingParameters withSize(String name) {
        return new PagingParameters(offset, number, firstPage, name, order);
    }

    /** Returns these with further parameters that choose the order. */
    public PagingParameters withOrder(String... names) {
        List<String> all = order;
        for (String name : names) {
            all = all.contains(name) ? all : Lists.plus(all, name);
        }
        return new PagingParameters(offset, number, firstPage, size, all);
    }

    public List<String> names() {
        List<String> names = new ArrayList<>();
        Stream.of(offset, number, size).filter(Objects::nonNull).forEach(names::add);
        names.addAll(order);
        return names;
    }
}
