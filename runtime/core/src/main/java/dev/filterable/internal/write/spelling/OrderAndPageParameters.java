package dev.filterable.internal.write.spelling;

import dev.filterable.Member;
import dev.filterable.Paging;
import dev.filterable.Sort;
import dev.filterable.Trait;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.write.tree.Unwritable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The spellings of orders and pages that several dialects share. */
public final class OrderAndPageParameters {
    private OrderAndPageParameters() {}

    /** Returns the names on the way to a key's field, and the field's. */
    public static String path(Sort<?> key, String separator, Function<Member<?>, String> name) {
        return Stream.concat(key.path().stream(), Stream.of(key.field()))
                .map(name)
                .collect(Collectors.joining(separator));
    }

    /** Tells whether a key is just the key of a row that the listed one refers to. */
    public static boolean isKeyColumn(Sort<?> key) {
        return key.path().size() == 1 && key.path().get(0).target().field(Trait.KEY) == key.field();
    }

    /** Returns one parameter that lists the keys, with a minus before each descending one. */
    public static List<Parameter> signedOrder(
            String parameter, List<Sort<Object>> keys, Function<Sort<?>, String> name) {
        String value = keys.stream()
                .map(key -> (key.descending() ? "-" : "") + name.apply(key))
                .collect(Collectors.joining(","));
        return List.of(new Parameter(parameter, value));
    }

    public static List<Parameter> byOffset(Paging paging) {
        if (paging.mode() == Paging.Mode.LAST) {
            throw new Unwritable(describe(paging), "The dialect pages by offset. Count the rows first, and give one.");
        }
        Parameter limit = new Parameter("limit", String.valueOf(paging.limit()));
        return paging.offset() == 0
                ? List.of(limit)
                : List.of(limit, new Parameter("offset", String.valueOf(paging.offset())));
    }

    public static List<Parameter> byNumber(Paging paging, String sizeParameter) {
        Parameter size = new Parameter(sizeParameter, String.valueOf(paging.limit()));
        if (paging.mode() == Paging.Mode.LAST) {
            return List.of(size, new Parameter("page", "last"));
        } else if (paging.offset() % paging.limit() != 0) {
            throw new Unwritable(
                    describe(paging), "The dialect counts pages. Make the offset a multiple of the limit.");
        }
        String number = Long.toUnsignedString(paging.offset() / paging.limit() + 1);
        return paging.offset() == 0 ? List.of(size) : List.of(size, new Parameter("page", number));
    }

    public static String describe(List<Sort<Object>> order) {
        return order.stream().map(Sort::toString).collect(Collectors.joining(", ", "order by ", ""));
    }

    public static String describe(Paging paging) {
        return paging.mode() == Paging.Mode.LAST
                ? "the last page of " + paging.limit() + " rows"
                : paging.limit() + " rows from offset " + paging.offset();
    }
}
