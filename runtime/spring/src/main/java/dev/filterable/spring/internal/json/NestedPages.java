package dev.filterable.spring.internal.json;

/** Teaches the application's JSON converters and encoders to write a page that they meet inside a map or a DTO. */
public final class NestedPages {
    private NestedPages() {}

    /** Returns whether the library is one that can be taught. */
    public static boolean addTo(Object converterOrEncoder, PageWriter pages) {
        JsonLibrary library = JsonLibrary.of(converterOrEncoder);
        switch (library) {
            case JACKSON_3 -> Jackson3Pages.addTo(converterOrEncoder, pages);
            case JACKSON_2 -> Jackson2Pages.addTo(converterOrEncoder, pages);
            case GSON -> GsonPages.addTo(converterOrEncoder, pages);
            case OTHER -> {}
        }
        return library != JsonLibrary.OTHER;
    }
}
