package dev.filterable.spring.internal.json;

import org.springframework.http.converter.HttpMessageConverter;

/** The library behind a message converter. Each is optional, so converters are recognised by name. */
enum JsonLibrary {
    JACKSON_3,
    JACKSON_2,
    GSON,
    OTHER;

    static JsonLibrary of(HttpMessageConverter<?> converter) {
        for (Class<?> type = converter.getClass(); type != null; type = type.getSuperclass()) {
            JsonLibrary library =
                    switch (type.getName()) {
                        case "org.springframework.http.converter.AbstractJacksonHttpMessageConverter" -> JACKSON_3;
                        case "org.springframework.http.converter.json.AbstractJackson2HttpMessageConverter" ->
                            JACKSON_2;
                        case "org.springframework.http.converter.json.GsonHttpMessageConverter" -> GSON;
                        default -> OTHER;
                    };
            if (library != OTHER) {
                return library;
            }
        }
        return OTHER;
    }
}
