package dev.filterable.inventory;

import dev.filterable.KeyLookup;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.spring.jpa.JpaLists;

/** Keeps the rows in a database: an embedded H2, or the one that {@code --spring.datasource.url} names. */
record JpaBackend(JpaLists lists) implements Backend {
    @Override
    public <T> ResultPage<T> list(ListQuery<T> query) {
        return lists.list(query);
    }

    @Override
    public KeyLookup keys() {
        return lists.keys();
    }
}
