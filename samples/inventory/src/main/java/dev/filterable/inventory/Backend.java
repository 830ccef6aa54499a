package dev.filterable.inventory;

import dev.filterable.KeyLookup;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;

/** Where the rows are kept, as {@code --inventory.backend} chooses. */
interface Backend {
    <T> ResultPage<T> list(ListQuery<T> query);

    KeyLookup keys();
}
