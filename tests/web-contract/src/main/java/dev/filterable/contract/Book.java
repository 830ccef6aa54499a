package dev.filterable.contract;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterIgnore;
import org.jspecify.annotations.Nullable;

/** The main row type. A JSON library would write {@code supplier}, so it shows if a page ever reaches one. */
@Filterable
public record Book(
        long id,
        String title,
        @Nullable Integer pageCount,
        @Nullable Author author,
        Genre genre,
        @FilterIgnore String supplier) {
    public enum Genre {
        FICTION,
        SCIENCE
    }
}
