package dev.filterable.quickstart;

import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.ResultPage;
import dev.filterable.UnwritableQueryException;
import dev.filterable.rest.Queries;
import java.util.List;

/** Reads a request, reports a typing slip, and writes a typed filter in each dialect. */
public final class Quickstart {
    private Quickstart() {}

    public static void main(String[] args) {
        List<Book> books =
                List.of(new Book(1, "Dune", 412), new Book(2, "Dune Messiah", 256), new Book(3, "Hyperion", 482));

        // A server reads a query string and answers it.
        ListQuery<Book> query = BookFilters.parse(Dialect.AWX, "title__icontains=dune&page_count__gte=300");
        ResultPage<Book> page = InMemory.list(query, books);
        System.out.println("Found " + page.total() + ": " + page.rows());

        // A mistake is named, never ignored. Here parse would throw InvalidFilterException.
        List<Problem> problems = BookFilters.validate(Dialect.AWX, "titel=x");
        problems.forEach(System.out::println);

        // A client builds a filter that the compiler checks, and writes it for any server that can understand it.
        Filter<Book> typed = BookFilters.TITLE.icontains("dune").and(BookFilters.PAGE_COUNT.gte(300));
        for (Dialect dialect : Dialect.values()) {
            try {
                System.out.println(dialect + ": ?" + Queries.write(dialect, BookFilters.schema(), typed));
            } catch (UnwritableQueryException refusal) {
                System.out.println(refusal.getMessage());
            }
        }

        // Reading one dialect and writing another translates the filter, the order and the page.
        ListQuery<Book> longest = BookFilters.parse(Dialect.AWX, "page_count__gte=300&order_by=-page_count&page=2");
        System.out.println("Translated: ?" + Queries.write(Dialect.BLUECAT, longest));
    }
}
