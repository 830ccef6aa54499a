package dev.filterable.inventory;

import dev.filterable.InMemory;
import dev.filterable.KeyLookup;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.inventory.model.Inventory;

/** Keeps the rows in lists. */
final class MemoryBackend implements Backend {
    private final Inventory inventory;

    MemoryBackend(Inventory inventory) {
        this.inventory = inventory;
    }

    @Override
    public <T> ResultPage<T> list(ListQuery<T> query) {
        return InMemory.list(query, inventory.rows(query.schema().rowType()));
    }

    @Override
    public KeyLookup keys() {
        return InMemory.keys(schema -> inventory.rows(schema.rowType()));
    }
}
