package dev.filterable.spring.internal.data;

import dev.filterable.PagingStyle;
import dev.filterable.Settings;
import dev.filterable.SpringDataParameters;
import org.springframework.data.domain.Sort;

/**
 * What Spring Data's settings and annotations say about one method.
 *
 * @param size the page size of a request that names none
 * @param sizeIsAnnotated whether that size is the method's own, which wins over every setting
 * @param sort the order of a request that names none, by the entity's attributes
 */
public record PageableDefaults(
        SpringDataParameters parameters, int size, boolean sizeIsAnnotated, int maxSize, Sort sort) {
    /** Returns settings with these defaults wherever the application's {@code filterable.*} settings are silent. */
    public Settings applyTo(Settings shared) {
        Settings settings = sizeIsAnnotated ? shared.withDefaultPageSize(size) : shared;
        if (settings.paging() != PagingStyle.SPRING_DATA) {
            return settings;
        }
        return settings.withSpringDataParameters(parameters)
                .withDefaultPageSize(settings.defaultPageSize().orElse(size))
                .withMaxPageSize(settings.maxPageSize().orElse(maxSize));
    }

    /** Returns these defaults with the dialect's own order parameter accepted beside {@code sort}. */
    public PageableDefaults withDialectOrder() {
        return new PageableDefaults(parameters.withDialectOrder(), size, sizeIsAnnotated, maxSize, sort);
    }
}
