package shelf;

import dev.filterable.Dialect;
import dev.filterable.InMemory;
import java.util.List;

public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        List<Book> books = List.of(new Book(1, "Dune", 412), new Book(2, "Dune Messiah", 256));
        var query = BookFilters.parse(Dialect.AWX, "title__icontains=dune&page_count__gte=300");
        System.out.println(BookFilters.class.getModule() + ": " + InMemory.list(query, books).rows());
    }
}
