package dev.filterable.spring.internal.data;

import dev.filterable.ListQuery;
import org.jspecify.annotations.Nullable;

/** Knows which orders a store's repositories can apply. */
@FunctionalInterface
public interface SortCheck {
    /** Returns why a repository would fail on a query's order, in words for the caller, or null if it would not. */
    @Nullable
    String refusalOf(ListQuery<?> query);
}
