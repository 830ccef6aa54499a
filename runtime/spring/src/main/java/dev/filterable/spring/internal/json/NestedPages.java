package dev.filterable.spring.internal.json;

import org.springframework.http.converter.HttpMessageConverter;

/** Teaches the application's JSON converters to write a page that they meet inside a map or a DTO. */
public final class NestedPages {
    private NestedPages() {}

    public static void addTo(HttpMessageConverter<?> converter, PageWriter pages) {
        switch (JsonLibrary.of(converter)) {
            case JACKSON_3 -> Jackson3Pages.addTo(converter, pages);
            case JACKSON_2 -> Jackson2Pages.addTo(converter, pages);
            case GSON -> GsonPages.addTo(converter, pages);
            case OTHER -> {}
        }
    }
}
