package dev.filterable.spring;

import dev.filterable.Experimental;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.rest.PageHeaders;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;

/**
 * The rows of one page, which a controller sends as a plain JSON array with the {@code X-Total-Count} and {@code Link}
 * headers. It is unmodifiable. The application's JSON library writes each row whole, so return DTOs that show only what
 * callers may see.
 *
 * <pre>{@code
 * @GetMapping("/books")
 * PagedList<Book> books(ListQuery<Book> query) {
 *     return PagedList.of(InMemory.list(query, books));
 * }
 * }</pre>
 *
 * @param <T> the type of the rows
 */
@Experimental
public final class PagedList<T> extends AbstractList<T> implements RandomAccess {
    private final List<T> rows;
    private final ListQuery<?> query;
    private final long total;

    PagedList(List<T> rows, ListQuery<?> query, long total) {
        this.rows = rows;
        this.query = query;
        this.total = total;
    }

    /**
     * Returns the rows of a result. The query of a method that returns a {@code PagedList} always asks for the total.
     *
     * @throws IllegalStateException if the back end did not count the rows and cannot do so now
     */
    public static <T> PagedList<T> of(ResultPage<T> page) {
        return new PagedList<>(page.rows(), page.query(), page.total());
    }

    /**
     * Returns the headers that the starter sends with this list.
     *
     * @param url the absolute URL of the request
     */
    public Map<String, String> headers(String url) {
        return PageHeaders.of(query, total, url);
    }

    @Override
    public T get(int index) {
        return rows.get(index);
    }

    @Override
    public int size() {
        return rows.size();
    }
}
