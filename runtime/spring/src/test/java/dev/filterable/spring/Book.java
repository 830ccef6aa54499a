package dev.filterable.spring;

import dev.filterable.Filterable;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Filterable
record Book(long id, String title, @Nullable Integer pageCount, Genre genre) {
    enum Genre {
        FICTION,
        SCIENCE
    }

    static final List<Book> ALL = List.of(
            new Book(1, "Dune", 412, Genre.FICTION),
            new Book(2, "Dune Messiah", 256, Genre.FICTION),
            new Book(3, "100% Cosmos", null, Genre.SCIENCE),
            new Book(4, "Élan", 90, Genre.SCIENCE));
}
