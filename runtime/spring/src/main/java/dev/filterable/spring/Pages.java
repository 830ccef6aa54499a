package dev.filterable.spring;

import dev.filterable.Experimental;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.spring.internal.data.Pageables;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.SliceImpl;

/**
 * Converts between the pages of any back end and those of Spring Data, which must be on the class path. The
 * application's JSON library writes the rows of such a page whole, so return DTOs that show only what callers may see.
 *
 * <pre>{@code
 * @GetMapping("/books")
 * Page<Book> books(ListQuery<Book> query) {
 *     return Pages.of(InMemory.list(query, books));
 * }
 * }</pre>
 */
@Experimental
public final class Pages {
    private Pages() {}

    /**
     * Returns a result as a {@code Page}. The query of a method that returns a {@code Page} always asks for the total.
     *
     * @throws IllegalStateException if the back end did not count the rows and cannot do so now
     */
    public static <T> Page<T> of(ResultPage<T> page) {
        return new PageImpl<>(page.rows(), Pageables.of(page), page.total());
    }

    /** Returns a result as a {@code Slice}, which needs no total. */
    public static <T> Slice<T> sliceOf(ResultPage<T> page) {
        return new SliceImpl<>(page.rows(), Pageables.of(page), page.hasNext());
    }

    /** Returns the page that a repository found for a query, as a list that is sent with paging headers. */
    public static <T> PagedList<T> asList(ListQuery<?> query, Page<T> page) {
        return new PagedList<>(
                page.getContent(), query.withPaging(Pageables.pagingOf(page.getPageable())), page.getTotalElements());
    }
}
